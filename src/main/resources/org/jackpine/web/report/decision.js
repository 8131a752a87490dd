// The cards that a run's report opens with.

import { byId, element } from "../shared/dom.js";
import { colour } from "../shared/format.js";

const CATEGORIES = { CR: "Critically Endangered", EN: "Endangered", VU: "Vulnerable" };

/** @param {string[][]} plans each one's title, risk, interval, change, final mean and IUCN category */
export function showDecision(plans) {
  plans.slice(0, 12).forEach(([title, risk, interval, change, animals, category], i) => {
    const card = element("article", byId("decision"));
    card.style.borderTopColor = colour(i);
    element("h2", card, title);
    const headline = element("p", card);
    element("strong", headline, risk);
    headline.append(" risk of extinction");
    if (interval) element("p", card, `95% interval ${interval}`);
    if (change) element("p", card, `Median change ${change}`);
    element("p", card, `Final mean ${animals}`);
    element("p", card, `IUCN criterion E: ${CATEGORIES[category] ?? (category || "not assessed")}`);
  });
}
