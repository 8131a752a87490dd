// The paragraphs, tables and pictures of a Word document, as its XML.

import { TEXT_WIDTH, escaped, field } from "./word-parts.js";

/** @typedef {{text: string, isRight: boolean}} Cell */

/** Drawings are measured in English Metric Units, of which a twentieth of a point has 635. */
const EMU = 635;
const TALLEST_PICTURE = 11_500;
/** The sizes of a table's type, in half points. A wide table takes the first at which no word is broken. */
const SIZES = [17, 16, 15, 14, 13, 12];
/** The width of a digit for each half point, in the widest font that might stand in for ours. */
const LETTER = 6.4;
const PADDING = 140;
/** A table of up to so many rows is kept on one page. */
const SHORT_TABLE = 14;

/** @param {string} text */
export const run = (text, properties = "") =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`;

/**
 * @param {string} style
 * @param {string} runs
 */
export const paragraph = (style, runs, properties = "") =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${runs}</w:p>`;

/**
 * Word numbers it, so it can be referred to and listed.
 * @param {"Figure" | "Table"} kind
 * @param {number} number
 * @param {string} text
 */
export const caption = (kind, number, text) =>
  paragraph(
    "Caption",
    run(kind + " ") + field(`SEQ ${kind} \\* ARABIC`, number) + run(". " + text),
    kind === "Table" ? "<w:keepNext/>" : "",
  );

/** @param {number[]} widths */
const sum = (widths) => widths.reduce((a, b) => a + b, 0);

/**
 * In the widths of digits.
 * @param {string} text
 */
const lengthOf = (text) =>
  sum(
    [...text].map((sign) =>
      /[ .,()ijlftr\u00a0]/.test(sign) ? 0.6 : /[%mwMW]/.test(sign) ? 1.55 : /[A-Z]/.test(sign) ? 1.2 : 1,
    ),
  );

/** @param {string} text */
const longestWord = (text) => Math.min(24, Math.max(...text.split(" ").map(lengthOf)));

/**
 * The header is bold, and so wider.
 * @param {Cell[][]} rows
 * @param {number} size
 * @param {(text: string, row: number) => number} letters
 */
const widest = (rows, size, letters = longestWord) =>
  rows[0].map(
    (_, column) =>
      PADDING +
      LETTER * size * rows.reduce((most, row, i) => Math.max(most, (i ? 1 : 1.15) * letters(row[column].text, i)), 2),
  );

/**
 * Each column gets room for its longest word, and then a share of the rest by how much more it could use.
 * @param {Cell[][]} rows with the header first
 */
export function layOut(rows) {
  const size = SIZES.find((tried) => sum(widest(rows, tried)) <= TEXT_WIDTH) ?? SIZES[SIZES.length - 1];
  const least = widest(rows, size);
  const wanted = widest(rows, size, (text, row) =>
    Math.max(longestWord(text), Math.min(row ? 70 : 12, lengthOf(text))),
  );
  const share = Math.max(0, Math.min(1, (TEXT_WIDTH - sum(least)) / (sum(wanted) - sum(least) || 1)));
  const widths = least.map((width, column) => width + share * (wanted[column] - width));
  const scale = Math.min(TEXT_WIDTH / sum(widths), 1.3);
  return { size, widths: widths.map((width) => Math.floor(width * scale)) };
}

/**
 * Keeps each interval on one line, if the page has room for that.
 * @param {Cell[][]} rows
 */
function withWholeIntervals(rows) {
  const joined = rows.map((row, i) =>
    row.map((cell) => (i && cell.isRight ? { ...cell, text: cell.text.replaceAll(" to ", "\u00a0to\u00a0") } : cell)),
  );
  return sum(widest(joined, SIZES[1])) <= TEXT_WIDTH ? joined : rows;
}

/** @param {Cell[][]} cells with the header first, which is repeated on each page */
export function wordTable(cells) {
  const rows = withWholeIntervals(cells);
  const { size, widths } = layOut(rows);
  const type = size === SIZES[0] ? "" : `<w:sz w:val="${size}"/>`;
  const lines = rows.map((row, i) => {
    const staysWithNext = i < (rows.length <= SHORT_TABLE ? rows.length - 1 : 2);
    const cells = row.map(
      ({ text, isRight }, column) =>
        `<w:tc><w:tcPr><w:tcW w:w="${widths[column]}" w:type="dxa"/>${i ? "" : '<w:shd w:val="clear" w:color="auto" w:fill="EEF1F0"/><w:vAlign w:val="bottom"/>'}</w:tcPr>` +
        paragraph(
          "TableText",
          run(text, (i ? "" : "<w:b/>") + type),
          (staysWithNext ? "<w:keepNext/>" : "") + (isRight ? '<w:jc w:val="right"/>' : ""),
        ) +
        "</w:tc>",
    );
    return `<w:tr><w:trPr><w:cantSplit/>${i ? "" : "<w:tblHeader/>"}</w:trPr>${cells.join("")}</w:tr>`;
  });
  return (
    `<w:tbl><w:tblPr><w:tblStyle w:val="Results"/><w:tblW w:w="${sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>` +
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>${lines.join("")}</w:tbl>`
  );
}

/**
 * @param {number} number from 1
 * @param {{width: number, height: number}} size in any unit
 * @param {string} description for a reader who cannot see it
 */
export function picture(number, { width, height }, description) {
  const scale = EMU * Math.min(TEXT_WIDTH / width, TALLEST_PICTURE / height);
  const extent = `cx="${Math.round(scale * width)}" cy="${Math.round(scale * height)}"`;
  const name = `id="${number}" name="Figure ${number}" descr="${escaped(description)}"`;
  return paragraph(
    "Figure",
    `<w:r><w:drawing><wp:inline><wp:extent ${extent}/><wp:docPr ${name}/><a:graphic>` +
      `<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr ${name}/><pic:cNvPicPr/></pic:nvPicPr>` +
      `<pic:blipFill><a:blip r:embed="picture${number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
      `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
      "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>",
  );
}
