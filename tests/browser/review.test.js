import assert from "node:assert/strict";
import { test } from "node:test";
import { annotate, download, listed, press, review } from "./support.js";

const LEXICON = `de;pl
der harte Krieg;ciężka wojna
Käse essen;jeść ser
harte Krieg;ciężka wojna
"eine große Tür; ein altes Haus";x
;
`;

/** @param {string} csv */
function jsonRows(csv) {
  const lines = annotate(csv, "--format", "jsonl").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** @param {string} csv */
function asSaved(csv) {
  return csv.replace("\ufeff", "").replaceAll("\r\n", "\n");
}

test("rows come by rising confidence, with marks, charts and a tree", async (t) => {
  const page = await review(t, LEXICON);
  const confidences = (await page.locator("td.confidence").allTextContents()).map(Number);
  assert.equal(confidences.length, 4);
  assert.deepEqual(confidences, [...confidences].sort());
  assert.ok(confidences[0] < confidences[3]);
  assert.ok((await listed(page)).includes("eine~ große~ Tür*; ein~ altes~ Haus*"));
  assert.deepEqual(await page.locator("#class-chart button").allTextContents(), ["NP4", "VP1"]);

  await page.getByText("jeść ser").first().click();
  const words = page.getByRole("img", { name: "Tree of Käse essen" }).locator(".leaf");
  assert.deepEqual(await words.evaluateAll((all) => all.map((w) => w.firstChild?.textContent)), [
    "Käse",
    "essen",
  ]);
  assert.match(await page.locator("#details dl").innerText(), /class\s+VP/);
});

test("filters and search narrow the list", async (t) => {
  const page = await review(t, LEXICON);
  await page.locator("#class-filter").selectOption("VP");
  assert.deepEqual(await listed(page), ["Käse essen*"]);
  await page.locator("#class-chart [aria-pressed=true]").click();
  await page.locator("#status-chart").getByText("relaxed").click();
  assert.deepEqual(await listed(page), ["harte~ Krieg*"]);
  await page.locator("#status-filter").selectOption("");
  await page.locator("#search").fill("JEŚĆ");
  assert.deepEqual(await listed(page), ["Käse essen*"]);
  await page.locator("#search").fill("nothing like it");
  assert.equal(await page.locator("#range").innerText(), "No entry matches.");
});

test("without corrections the download is what annotate writes", async (t) => {
  const lexicon = `Glossar\n${LEXICON}-heit;"a ""b""\nc"\n`;
  assert.equal(asSaved(await download(await review(t, lexicon))), annotate(lexicon));
});

test("clicked corrections come back through annotate", async (t) => {
  const page = await review(t, LEXICON);
  await page.locator("#order").selectOption("line");
  const word = (/** @type {string} */ name) => page.locator(`#entries button:text-is("${name}")`);
  await word("Käse").click({ clickCount: 2, delay: 20 });
  for (const name of ["ein", "ein", "altes", "altes"]) await word(name).click();
  const marked = ["Käse* essen", "eine~ große~ Tür*; ein altes Haus*"];
  await page.getByLabel("Corrected", { exact: true }).check();
  assert.deepEqual(await listed(page), marked);

  const [untouched, moved, , two] = jsonRows(await download(page));
  assert.deepEqual([untouched.marked, untouched.notes], ["der~ harte~ Krieg*", []]);
  assert.deepEqual([moved.marked, `${two.marked}; ${two.more[0].marked}`], marked);
  assert.deepEqual(moved.input, { de: "Käse essen", pl: "jeść ser" });
  assert.deepEqual([two.notes, two.more[0].notes], [[], ["corrected"]]);
});

test("everything works by keyboard", async (t) => {
  const page = await review(t, "de\nder harte~ Krieg*\nKäse essen\n");
  await press(page, "/", ..."krieg", "Enter", "ArrowRight", "h");
  assert.deepEqual(await listed(page), ["der* harte~ Krieg"]);
  await press(page, "u");
  assert.deepEqual(await listed(page), ["der harte~ Krieg*"]);
  await press(page, "Space", "ArrowRight", "i");
  assert.deepEqual(await listed(page), ["der~ harte Krieg*"]);
  assert.equal(jsonRows(await download(page))[0].marked, "der~ harte Krieg*");

  await press(page, "/", "Backspace", "Tab", "Tab", "Tab", "ArrowDown", "Tab", "Tab", "ArrowDown");
  assert.equal(await page.locator("tr:focus .phrase").innerText(), "Käse essen");
  assert.match(await page.locator("#details h2").innerText(), /line 3/i);
});

test("a class can be corrected, and a row confirmed", async (t) => {
  const page = await review(t, "de\nsehr sachte\nKäse essen\nein Haus\n");
  await page.locator("#order").selectOption("line");
  await page.getByRole("group", { name: "Class of sehr sachte" }).getByText("ADVP").click();
  await press(page, "ArrowDown", "c", "ArrowDown", "4", "u");
  assert.deepEqual(await page.locator("td.class").allTextContents(), ["ADVP", "VP", "NP"]);

  const rows = jsonRows(await download(page)).map((row) => [row.class, ...row.notes]);
  assert.deepEqual(rows, [["ADVP", "corrected class"], ["VP", "confirmed"], ["NP"]]);
});

test("both sides are shown, filtered for mismatches and corrected", async (t) => {
  const lexicon = "de,en\nalter Schrank,old cupboard\nein Haus,to bake bread\n";
  const page = await review(t, lexicon, "--translation", "en");
  await page.getByLabel("Mismatches").check();
  assert.deepEqual(await listed(page), ["ein~ Haus*", "to bake* bread"]);
  for (const name of ["ein", "ein", "bread"])
    await page.locator(`#entries button:text-is("${name}")`).click();

  const [untouched, row] = jsonRows(await download(page));
  assert.deepEqual([row.marked, row.translation.marked], ["ein Haus*", "to bake* bread~"]);
  assert.deepEqual([untouched.translation.notes, untouched.pairing], [[], "ok"]);
});

test("hostile text stays text", async (t) => {
  const cells = [
    "</script><script>alert(1)</script> Haus",
    "<!--<script> 😀 großes Haus",
    "<img src=x onerror=alert(1)> &amp; \u2028 $& \\",
    "=HYPERLINK(A1) Haus",
  ];
  const rows = cells.map((cell) => `${cell}\t${cell}\n`).join("");
  const lexicon = `de\t<svg onload=alert(1)>\n${rows}`;
  const page = await review(t, lexicon);
  await page.locator("#order").selectOption("line");
  assert.deepEqual(await page.locator("#entries .beside").allTextContents(), cells);
  for (const cell of cells) {
    assert.equal(await page.locator("#details dd").first().textContent(), cell);
    await page.locator("tr[aria-current=true]").press("ArrowDown");
  }
  assert.equal(await page.locator("img, [onload], main script").count(), 0);
  assert.equal(await page.locator('#entries button:text-is("großes")').count(), 1);
  assert.equal(asSaved(await download(page)), annotate(lexicon, "--format", "csv"));
});

test("an empty lexicon gives an empty page", async (t) => {
  const page = await review(t, "de,pl\n");
  await press(page, "ArrowDown", "ArrowRight", "h", "u");
  assert.match(await page.locator("#totals").innerText(), /^0 rows/);
});

test("120,000 rows make no larger a document than 50", async (t) => {
  const entries = ["ein Haus", "Käse essen", "sehr alt"];
  const rows = Array.from({ length: 120_000 }, (_, n) => `${entries[n % 3]},id${n}.\n`);
  const page = await review(t, `de,pl\n${rows.join("")}`);
  assert.equal(await page.locator("#range").innerText(), "1–50 of 120,000");
  await press(page, "End");
  assert.equal(await page.locator("#range").innerText(), "119,951–120,000 of 120,000");
  assert.ok((await page.locator("main *").count()) < 2000);

  await page.locator("#search").fill("id119997.");
  await press(page, "Enter", "ArrowRight", "i");
  const lines = (await download(page)).trimEnd().split("\r\n");
  assert.equal(lines.length, 120_001);
  assert.match(lines[119_998], /^ein Haus,id119997\.,NP,Haus,,ein Haus\*,.*corrected$/);
});
