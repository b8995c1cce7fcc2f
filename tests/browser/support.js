// Makes a review page with the built binary and opens it in headless Chromium, offline.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { TestContext } from "node:test" */
/** @import { Page } from "playwright-core" */

const binary = process.env.NENNFORM ?? join(import.meta.dirname, "../../target/debug/nennform");
const onPath = (process.env.PATH ?? "").split(delimiter).map((path) => join(path, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

const folder = mkdtempSync(join(tmpdir(), "nennform-review-"));
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/**
 * @param {string} text A lexicon.
 * @param {string[]} flags
 */
export function annotate(text, ...flags) {
  const lexicon = join(folder, "lexicon.csv");
  writeFileSync(lexicon, text);
  const args = ["annotate", lexicon, "--quiet", ...flags];
  return execFileSync(binary, args, { encoding: "utf8", maxBuffer: Infinity });
}

/**
 * Opens the page for a lexicon. Any error, dialog or request for another resource fails the test.
 * @param {TestContext} test
 * @param {string} text
 * @param {string[]} flags
 */
export async function review(test, text, ...flags) {
  const file = join(folder, "review.html");
  annotate(text, "-o", file, ...flags);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ offline: true });
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on("request", (request) => request.url() === url || problems.push(request.url()));
  page.on("dialog", (dialog) => problems.push(dialog.type()) && dialog.dismiss());
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(url, { timeout: 0 });
  return page;
}

/**
 * The listed entries, with the marks that the page shows.
 * @param {Page} page
 */
export function listed(page) {
  return page.locator("#entries .phrase").evaluateAll((phrases) => {
    /** @param {Node} node */
    const mark = (node) =>
      node instanceof Element
        ? getComputedStyle(node, "::after").content.replace(/none|"/g, "")
        : "";
    return phrases.map(({ childNodes }) =>
      [...childNodes].map((node) => node.textContent + mark(node)).join(""),
    );
  });
}

/** @param {Page} page */
export async function download(page) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download corrected CSV" }).press("Enter");
  return readFileSync(await (await started).path(), "utf8");
}

/**
 * @param {Page} page
 * @param {string[]} keys
 */
export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
