// The fixed parts of a Word file, by ECMA-376: its styles, its list, its footer, and the index of its parts.

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;
const TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";

/** In twentieths of a point. It is that of A4 paper, and fits US Letter too. */
export const TEXT_WIDTH = 9400;

/**
 * Users' text stays text. XML cannot hold control characters or half of a surrogate pair.
 * @param {string} text
 */
export const escaped = (text) =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * A field, such as a page's number, with the value that it has until Word works it out.
 * @param {string} code
 * @param {number} value
 */
export const field = (code, value) => `<w:fldSimple w:instr="${code}"><w:r><w:t>${value}</w:t></w:r></w:fldSimple>`;

/**
 * @param {string} name
 * @param {string} paragraph its properties
 * @param {string} run those of its text
 */
const style = (name, paragraph, run = "") =>
  `<w:style w:type="paragraph" w:styleId="${name.replace(/(?:^| )(.)/g, (_, first) => first.toUpperCase())}"><w:name w:val="${name}"/>` +
  `<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;

/**
 * @param {number} level
 * @param {number} size in half points
 */
const heading = (level, size) =>
  style(
    `heading ${level}`,
    `<w:keepNext/><w:spacing w:before="${420 - 80 * level}" w:after="80"/><w:outlineLvl w:val="${level - 1}"/>`,
    `<w:b/><w:color w:val="1D5C45"/><w:sz w:val="${size}"/>`,
  );

/**
 * @param {string} side
 * @param {string} colour
 */
const border = (side, colour, size = 4) =>
  `<w:${side} w:val="single" w:sz="${size}" w:space="${side === "left" ? 6 : 0}" w:color="${colour}"/>`;

const FIXED_WIDTH = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>';

const STYLES = [
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="21"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault>',
  '<w:pPrDefault><w:pPr><w:spacing w:after="120" w:line="259" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>',
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>',
  style("Title", '<w:keepNext/><w:spacing w:after="200"/>', '<w:b/><w:sz w:val="40"/>'),
  heading(1, 30),
  heading(2, 25),
  heading(3, 22),
  style("caption", '<w:keepLines/><w:spacing w:before="80"/>', '<w:color w:val="3C484F"/><w:sz w:val="19"/>'),
  style("Figure", '<w:keepNext/><w:spacing w:after="0"/><w:jc w:val="center"/>'),
  style(
    "Note",
    `<w:pBdr>${border("left", "E69F00", 24)}</w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="FDF6E7"/><w:ind w:left="160"/>`,
  ),
  style("List Bullet", '<w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:after="60"/>'),
  style("Table Text", '<w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto"/>', '<w:sz w:val="17"/>'),
  style("Table Note", '<w:spacing w:before="80"/>', '<w:color w:val="3C484F"/><w:sz w:val="18"/>'),
  style("Command", "", FIXED_WIDTH + '<w:sz w:val="18"/>'),
  style("footer", '<w:jc w:val="center"/>', '<w:color w:val="55636B"/><w:sz w:val="16"/>'),
  `<w:style w:type="character" w:styleId="Formula"><w:name w:val="Formula"/><w:rPr>${FIXED_WIDTH}<w:noProof/><w:sz w:val="18"/></w:rPr></w:style>`,
  '<w:style w:type="table" w:styleId="Results"><w:name w:val="Results"/><w:tblPr>',
  `<w:tblBorders>${border("top", "1F2A30")}${border("bottom", "1F2A30")}${border("insideH", "D9DFE2")}</w:tblBorders>`,
  '<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>',
].join("");

const BULLETS =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/>' +
  '<w:pPr><w:ind w:left="360" w:hanging="240"/></w:pPr></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';

/** @param {string[][]} parts each one's id, type and path */
const relations = (parts) =>
  `${HEAD}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">` +
  parts.map(([id, type, path]) => `<Relationship Id="${id}" Type="${type}" Target="${path}"/>`).join("") +
  "</Relationships>";

/**
 * Every part but the pictures, by its path. The body refers to each picture as picture1, picture2 and so on.
 * @param {{title: string, body: string, footer: string, pictures: number}} content
 * @returns {Record<string, string>}
 */
export function wordParts({ title, body, footer, pictures }) {
  const own = ["styles", "numbering", "footer", "settings"];
  return {
    "[Content_Types].xml":
      `${HEAD}<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="png" ContentType="image/png"/>` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>' +
      `<Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>` +
      own.map((part) => `<Override PartName="/word/${part}.xml" ContentType="${TYPE}.${part}+xml"/>`).join("") +
      '<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/></Types>',
    "_rels/.rels": relations([
      ["document", `${RELATIONS}/officeDocument`, "word/document.xml"],
      ["core", `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    "docProps/core.xml":
      `${HEAD}<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
      `<dc:title>${escaped(title)}</dc:title></cp:coreProperties>`,
    "word/_rels/document.xml.rels": relations([
      ...own.map((part) => [part, `${RELATIONS}/${part}`, `${part}.xml`]),
      ...Array.from({ length: pictures }, (_, i) => [
        `picture${i + 1}`,
        `${RELATIONS}/image`,
        `media/picture${i + 1}.png`,
      ]),
    ]),
    "word/document.xml":
      `${HEAD}<w:document ${WORD} xmlns:r="${RELATIONS}" xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" ` +
      `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:pic="${SCHEMAS}/drawingml/2006/picture"><w:body>${body}` +
      '<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>' +
      '<w:pgMar w:top="1250" w:right="1253" w:bottom="1350" w:left="1253" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr></w:body></w:document>',
    "word/styles.xml": `${HEAD}<w:styles ${WORD}>${STYLES}</w:styles>`,
    "word/numbering.xml": `${HEAD}<w:numbering ${WORD}>${BULLETS}</w:numbering>`,
    "word/settings.xml": `${HEAD}<w:settings ${WORD}><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`,
    "word/footer.xml":
      `${HEAD}<w:ftr ${WORD}><w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>` +
      `<w:r><w:t xml:space="preserve">${escaped(footer)} · </w:t></w:r>${field("PAGE", 1)}</w:p></w:ftr>`,
  };
}
