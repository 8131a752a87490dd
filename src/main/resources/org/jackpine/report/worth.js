// The figures of what each patch is worth.
"use strict";

const worth = table("worth");
const loss = `Loss in ${data.goal.replaceAll("_", " ")}`;

if (data.sites.some((site) => site.rings.length)) {
  const byName = new Map(worth.map((row) => [String(row.patch), row]));
  const most = worth.reduce((top, row) => Math.max(top, Math.abs(row.loss)), 0);
  const shade = (name) => Math.sign(byName.get(name).loss) * Math.sqrt(Math.abs(byName.get(name).loss) / most);
  figure("map", "The worth of each patch", `The darkest blue is a loss of ${brief(most)}, and brown is a gain. North is up.`, [], (width) =>
    siteMap(data.sites, shade, (name) => [`${loss}: ${brief(byName.get(name).loss)}`], width),
  );
}

figure("worth", "The dearest patches", "What is lost without each patch, with the 95% interval of the simulation's noise.", [], () =>
  intervals(worth.slice(0, 30).map((row) => ({ label: row.patch, value: row.loss, low: row.low, high: row.high, colour: colour(0) })), loss, "Patch", 0),
);
