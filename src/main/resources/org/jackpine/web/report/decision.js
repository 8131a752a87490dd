// The cards that a run's report opens with.

import { byId, element } from "../shared/dom.js";
import { colour } from "../shared/format.js";

/** @type {Record<string, string>} */
const CATEGORIES = { CR: "Critically Endangered", EN: "Endangered", VU: "Vulnerable" };

/**
 * @param {string[][]} plans each one's title, its risk, what that is the risk of, its interval, the years that it
 *   covers, the change, the final mean and the IUCN category
 */
export function showDecision(plans) {
  plans.slice(0, 12).forEach(([title, risk, riskOf, interval, covers, change, animals, category], i) => {
    const card = element("article", byId("decision"));
    card.style.borderTopColor = colour(i);
    element("h2", card, title);
    const headline = element("p", card);
    element("strong", headline, risk);
    headline.append(` risk of ${riskOf}`);
    if (interval) element("p", card, `95% interval ${interval}`);
    if (covers) element("p", card, covers);
    if (change) element("p", card, `Median change ${change}`);
    element("p", card, `Final mean ${animals}`);
    const spelt = category.replace(/^(CR|EN|VU)/, (code) => CATEGORIES[code]);
    element("p", card, `IUCN criterion E: ${spelt || "does not apply"}`);
  });
}
