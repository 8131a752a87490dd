// Measures and wraps text that is drawn, and not laid out by the browser.

export const FONT = "Helvetica, Arial, sans-serif";

/** @type {CanvasRenderingContext2D | null | undefined} */
let ruler;

/** @param {string} text */
export function widthOf(text, size = 12, weight = "normal") {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return 0.6 * size * text.length;
  ruler.font = `${weight} ${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * Breaks text into lines between its words, and within a word that is too long for a line.
 * @param {string} text
 * @param {number} width
 * @param {(text: string) => number} measure
 */
export function wrapped(text, width, measure = widthOf) {
  const lines = [""];
  for (const word of text.split(/(?<=[\s_/-])/)) {
    for (const piece of measure(word.trimEnd()) > width ? [...word] : [word]) {
      const last = lines[lines.length - 1];
      if (last && measure((last + piece).trimEnd()) > width) lines.push(piece);
      else lines[lines.length - 1] = last + piece;
    }
  }
  return lines.map((line) => line.trimEnd());
}
