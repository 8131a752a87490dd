// The tables that a report holds.

import { byId } from "../shared/dom.js";

export const data = JSON.parse(byId("data").textContent);

// A figure calls each scenario by its title, where it has one.
const titles = new Map(data.titles ?? []);
for (const name of titles.size ? Object.keys(data) : []) {
  const column = Array.isArray(data[name]?.[0]) ? data[name][0].indexOf("scenario") : -1;
  for (const row of column < 0 || name === "titles" ? [] : data[name].slice(1))
    row[column] = titles.get(row[column]) ?? row[column];
}

/**
 * @param {string} name
 * @returns {Row[]}
 */
export function table(name) {
  const [columns, ...rows] = /** @type {any[][]} */ (data[name] || [[]]);
  return rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
}

/**
 * @param {Record<string, any>[]} rows
 * @param {string} column
 */
export const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];

/**
 * @param {Record<string, any>[]} rows
 * @param {string} column
 * @param {unknown} value
 */
export const where = (rows, column, value) => rows.filter((row) => row[column] === value);
