// Small tables, as rows of text with the header first.

/** @type {Record<string, string[]>} The columns that a new table starts with, by the end of its key's path. */
const HEADERS = {
  "patches/file": ["id", "x", "y", "capacity"],
  "life_table/table": ["age", "survival", "fecundity"],
  series: ["year", "value"],
  table: ["key", "value"],
  allele_frequencies: ["locus", "allele", "frequency"],
};

/**
 * Nothing if a key's table cannot be begun on the page.
 * @param {string[]} path
 */
export const headerFor = (path) => HEADERS[path.slice(-2).join("/")] ?? HEADERS[path[path.length - 1]];

/**
 * The rows at one width, with an empty row and an empty column to grow into.
 * @param {string[][]} rows
 */
export function withRoom(rows) {
  const kept = trimmed(rows);
  const width = Math.max(0, ...kept.map((row) => row.length)) + 1;
  return [...kept, []].map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}

/**
 * The rows without the empty rows and columns at their ends.
 * @param {string[][]} rows
 */
export function trimmed(rows) {
  const isFilled = (/** @type {string} */ cell) => cell.trim() !== "";
  const width = Math.max(0, ...rows.map((row) => row.findLastIndex(isFilled) + 1));
  return rows.slice(0, rows.findLastIndex((row) => row.some(isFilled)) + 1).map((row) => row.slice(0, width));
}

/**
 * The rows with some text in a cell. Text from a spreadsheet, with tabs and line ends, fills the cells from there on.
 * @param {string[][]} rows
 * @param {number} top
 * @param {number} left
 * @param {string} text
 */
export function filled(rows, top, left, text) {
  const block = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const width = Math.max(...rows.map((row) => row.length), ...block.map((line) => left + line.length));
  return Array.from({ length: Math.max(rows.length, top + block.length) }, (_, row) =>
    Array.from({ length: width }, (_, column) => block[row - top]?.[column - left] ?? rows[row]?.[column] ?? ""),
  );
}
