// Saves a chart as a picture.

import { element } from "./dom.js";

/**
 * @param {string} id
 * @param {HTMLElement} holder
 * @param {boolean} asPicture
 */
export function save(id, holder, asPicture) {
  const svg = new Blob([new XMLSerializer().serializeToString(holder.querySelector("svg") ?? holder)], {
    type: "image/svg+xml",
  });
  const offer = (/** @type {Blob | null} */ blob) =>
    blob &&
    Object.assign(element("a"), {
      href: URL.createObjectURL(blob),
      download: id + (asPicture ? ".png" : ".svg"),
    }).click();
  if (!asPicture) return offer(svg);
  const image = new Image();
  image.onload = () => {
    const canvas = Object.assign(element("canvas"), { width: 3 * holder.clientWidth, height: 3 * holder.clientHeight });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob(offer);
  };
  image.src = URL.createObjectURL(svg);
}
