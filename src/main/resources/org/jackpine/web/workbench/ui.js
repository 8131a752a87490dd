// Preact, with templates that treat white space as HTML does.

import { html as tight } from "../preact.js";

export { render, useEffect, useErrorBoundary, useLayoutEffect, useRef, useState } from "../preact.js";

/** @type {WeakMap<TemplateStringsArray, TemplateStringsArray>} */
const spaced = new WeakMap();

/**
 * The library drops a line break with the spaces beside it, so wrapping a sentence would join two of its words.
 * @type {typeof tight}
 */
export function html(strings, ...parts) {
  const own =
    spaced.get(strings) ??
    Object.assign(
      strings.map((text) => text.replace(/\s*\n\s*/g, " ")),
      { raw: strings.raw },
    );
  spaced.set(strings, own);
  return tight(own, ...parts);
}
