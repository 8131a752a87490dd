// Saves the report as a Word document. It follows the page from top to bottom, with each figure as its menus now have it.

import { savedFigures } from "./figure.js";
import { caption, paragraph, picture, run, wordTable } from "./word-body.js";
import { wordParts } from "./word-parts.js";
import { byId } from "../shared/dom.js";
import { asPng, offer } from "../shared/save.js";

/** @typedef {{parts: string[], pictures: Promise<Blob>[], tables: number}} Draft */

const LEFT_OUT = "[hidden], details, noscript, nav, .kind, .on-screen";
const HEADINGS = ["H1", "H2", "H3", "H4"];

/** @param {Node} node */
const textOf = (node) => (node.textContent ?? "").replace(/\s+/g, " ");

/** @param {Element} block */
const runsOf = (block) =>
  [...block.childNodes]
    .map((node) => run(textOf(node), node.nodeName === "CODE" ? '<w:rStyle w:val="Formula"/>' : ""))
    .join("");

/**
 * @param {HTMLTableElement} table
 * @param {Draft} draft
 */
function addTable(table, draft) {
  const rows = [...table.rows].map((row) =>
    [...row.cells].map((cell) => ({ text: textOf(cell), isRight: getComputedStyle(cell).textAlign === "right" })),
  );
  if (rows.length < 2) return;
  draft.parts.push(
    caption("Table", ++draft.tables, (table.caption ? textOf(table.caption) : table.dataset.caption) + "."),
    wordTable(rows),
  );
  // Two tables with nothing between them would be joined.
  draft.parts.push(paragraph("TableText", "", '<w:spacing w:before="0" w:after="0" w:line="140" w:lineRule="exact"/>'));
}

/**
 * @param {Element} box
 * @param {Draft} draft
 */
function addFigure(box, draft) {
  const { title, about, draw } = savedFigures[box.id];
  const drawing = draw();
  const number = draft.pictures.push(asPng(drawing));
  if (box.parentElement?.id === "figures") draft.parts.push(paragraph("Heading2", run(title)));
  draft.parts.push(picture(number, drawing, title), caption("Figure", number, `${title}. ${about()}`.trim()));
}

/**
 * A section may name a heading that the page does without. The headings within it then go one level down.
 * @param {Element} block
 * @param {Draft} draft
 * @param {number} lowered
 */
function add(block, draft, lowered = 0) {
  if (!(block instanceof HTMLElement) || block.matches(LEFT_OUT)) return;
  const level = HEADINGS.indexOf(block.tagName);
  if (block instanceof HTMLTableElement) addTable(block, draft);
  else if (block.tagName === "FIGURE") addFigure(block, draft);
  else if (level >= 0) draft.parts.push(paragraph(level ? `Heading${level + lowered}` : "Title", runsOf(block)));
  else if (block.matches("p, li, pre")) {
    const style = block.matches("li, .item")
      ? "ListBullet"
      : block.matches("pre")
        ? "Command"
        : block.matches(".note")
          ? "Note"
          : block.matches(".key")
            ? "TableNote"
            : "Normal";
    draft.parts.push(
      paragraph(
        style,
        runsOf(block),
        block.matches(".about, :has(+ .scroll)") || textOf(block).endsWith(":") ? "<w:keepNext/>" : "",
      ),
    );
  } else {
    const heading = block.children.length ? block.dataset.heading : undefined;
    if (heading) draft.parts.push(paragraph("Heading1", run(heading)));
    [...block.children].forEach((child) => add(child, draft, heading ? 1 : lowered));
  }
}

async function wordFile() {
  /** @type {Draft} */
  const draft = { parts: [], pictures: [], tables: 0 };
  add(byId("report"), draft);
  const zip = new JSZip();
  // Any of the notes may be the one that says "simulated".
  const footer = [...document.querySelectorAll("header .note")].map(textOf).join(" ") || document.title;
  const parts = wordParts({
    title: document.title,
    body: draft.parts.join(""),
    footer,
    pictures: draft.pictures.length,
  });
  for (const [path, xml] of Object.entries(parts)) zip.file(path, xml, { createFolders: false });
  (await Promise.all(draft.pictures)).forEach((png, i) =>
    zip.file(`word/media/picture${i + 1}.png`, png, { createFolders: false }),
  );
  return zip.generateAsync({
    type: "blob",
    compression: "DEFLATE",
    mimeType: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  });
}

const saver = /** @type {HTMLButtonElement} */ (byId("word"));
saver.hidden = false;
saver.onclick = async () => {
  saver.disabled = true;
  try {
    offer(
      `${
        document.title
          .replace(/[^\p{L}\p{N}]+/gu, "-")
          .replace(/^-|-$/g, "")
          .slice(0, 80) || "report"
      }.docx`,
      await wordFile(),
    );
  } catch (fault) {
    saver.after(` The document could not be made. ${fault instanceof Error ? fault.message : ""}`);
  } finally {
    saver.disabled = false;
  }
};
