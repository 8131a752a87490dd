// Saves drawings and other files from the page.

import { button, element } from "./dom.js";

/** @typedef {import("./svg.js").Drawing} Drawing */

const SHARPNESS = 3;

/**
 * @param {string} name
 * @param {Blob} content
 */
export const offer = (name, content) =>
  Object.assign(element("a"), { href: URL.createObjectURL(content), download: name }).click();

/** @param {Drawing} drawing */
const asText = ({ svg }) => new XMLSerializer().serializeToString(svg);

/**
 * @param {Drawing} drawing
 * @returns {Promise<Blob>}
 */
export function asPng(drawing) {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onerror = () => reject(new Error("The browser could not draw a figure."));
    image.onload = () => {
      const canvas = Object.assign(element("canvas"), {
        width: SHARPNESS * drawing.width,
        height: SHARPNESS * drawing.height,
      });
      canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
      canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("A figure is too large to be saved."))));
    };
    image.src = "data:image/svg+xml," + encodeURIComponent(asText(drawing));
  });
}

/**
 * @param {string} name of the file, without its extension
 * @param {Drawing} drawing
 * @param {"svg" | "png"} format
 */
export const save = async (name, drawing, format) =>
  offer(
    `${name}.${format}`,
    format === "png" ? await asPng(drawing) : new Blob([asText(drawing)], { type: "image/svg+xml" }),
  );

/**
 * @param {Element} parent
 * @param {string} name
 * @param {() => Drawing} draw
 */
export function saveButtons(parent, name, draw) {
  const buttons = element("span", parent, null, "export");
  button(buttons, "Save SVG", () => save(name, draw(), "svg"));
  button(buttons, "Save PNG", () => save(name, draw(), "png"));
}
