// The summary at the top of the page.

import { entries, valuesOf } from "./data.js";
import { grouped, html } from "./dom.js";

/** @import { ColumnName } from "./data.js" */

const BINS = 10;

/** @param {number} share From 0 to 1. */
export function bar(share) {
  return html("span", { class: "bar", style: `--share: ${(100 * share).toFixed(1)}%` });
}

/** @param {number} confidence */
export function confidenceTone(confidence) {
  if (confidence < 0.5) return "low";
  return confidence < 0.8 ? "doubtful" : "sure";
}

/**
 * Draws a bar for each value that occurs, and offers it in `filter`. A click on a bar filters too.
 * @param {HTMLElement} chart
 * @param {ColumnName} column
 * @param {string[]} values
 * @param {HTMLSelectElement} filter
 */
export function drawBars(chart, column, values, filter) {
  const counts = new Map(values.map((value) => [value, 0]));
  for (const { cells } of entries) {
    for (const value of valuesOf(cells, column)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const most = Math.max(...counts.values());
  for (const [value, count] of [...counts].filter(([, count]) => count > 0)) {
    const button = html(
      "button",
      { type: "button", "data-tone": value, "aria-pressed": "false" },
      html("span", {}, value),
      bar(count / most),
      html("span", { class: "count" }, grouped(count)),
    );
    button.addEventListener("click", () => {
      filter.value = filter.value === value ? "" : value;
      filter.dispatchEvent(new Event("input"));
    });
    filter.addEventListener("input", () => {
      button.ariaPressed = String(filter.value === value);
    });
    chart.append(button);
    filter.append(html("option", { value }, value));
  }
}

/** @param {HTMLElement} chart */
export function drawHistogram(chart) {
  const counts = Array.from({ length: BINS }, () => 0);
  for (const { confidence } of entries) {
    if (confidence <= 1) counts[Math.min(BINS - 1, Math.floor(confidence * BINS))] += 1;
  }
  const most = Math.max(1, ...counts);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const columns = counts.map((count, bin) => {
    const [from, to] = [bin, bin + 1].map((edge) => (edge / BINS).toFixed(1));
    const title = `${grouped(count)} rows from ${from} to ${to}`;
    return html(
      "div",
      { title, role: "img", "aria-label": title, "data-tone": confidenceTone(bin / BINS) },
      html("span", {}, count > 0 ? compact.format(count) : ""),
      bar(count / most),
      html("span", {}, from),
    );
  });
  chart.append(...columns);
}
