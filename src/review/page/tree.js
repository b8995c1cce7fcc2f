// Draws a tree above its words. Words keep their order, so a discontinuous phrase crosses lines.

import { svg } from "./dom.js";
import { MARK_NAMES } from "./reviews.js";

/** @import { Analysis, Mark, TreeNode } from "./data.js" */
/** @typedef {{ x: number, level: number, node: TreeNode, children: Placed[] }} Placed */

const LEVEL_HEIGHT = 42;
const LETTER_WIDTH = 8.5;
const WORD_GAP = 14;
const TOP = 14;
const BELOW_TAGS = 26;

/**
 * The middle of each token's column, and the width of them all.
 * @param {Analysis} analysis
 */
function wordColumns([, tokens]) {
  let width = 0;
  const middles = tokens.map(([start, end, , tag]) => {
    const own = Math.max(end - start, tag.length, 4) * LETTER_WIDTH + WORD_GAP;
    width += own;
    return width - own / 2;
  });
  return { middles, width };
}

/**
 * @param {TreeNode} node
 * @param {number[]} middles
 * @returns {Placed}
 */
function place(node, middles) {
  const below = node[2];
  if (typeof below === "number") return { x: middles[below], level: 0, node, children: [] };
  const children = below.map((child) => place(child, middles));
  const xs = children.map((child) => child.x);
  const x = xs.length > 0 ? (Math.min(...xs) + Math.max(...xs)) / 2 : 0;
  return { x, level: 1 + Math.max(0, ...children.map((child) => child.level)), node, children };
}

/**
 * @param {Placed} placed
 * @returns {Placed[]}
 */
function withDescendants(placed) {
  return [placed, ...placed.children.flatMap(withDescendants)];
}

/**
 * @param {Analysis} analysis
 * @param {Mark[]} marks
 */
export function drawTree(analysis, marks) {
  const [text, tokens, tree] = analysis;
  if (!tree) return "";
  const { middles, width } = wordColumns(analysis);
  const root = place(tree, middles);
  /** @param {number} level */
  const y = (level) => TOP + (root.level - level) * LEVEL_HEIGHT;
  const nodes = withDescendants(root);

  const edges = nodes.flatMap(({ x, level, children }) =>
    children.map((child) =>
      svg("path", { d: `M${x} ${y(level) + 4}v7H${child.x}V${y(child.level) - 11}` }),
    ),
  );
  const labels = nodes.flatMap(({ x, level, node: [label, role] }) => [
    svg("text", { x, y: y(level), class: level > 0 ? "label" : "tag" }, label),
    svg("text", { x, y: y(level) - 16, class: "role" }, role ?? ""),
  ]);
  const words = tokens.map(([start, end, , tag, lemma, features], i) =>
    svg(
      "text",
      { x: middles[i], y: y(0) + 19, class: `leaf ${MARK_NAMES[marks[i]]}` },
      text.slice(start, end),
      svg("title", {}, `${lemma} ${tag} ${features}`),
    ),
  );
  const viewBox = `0 0 ${width} ${y(0) + BELOW_TAGS}`;
  // A wide tree shrinks a little to fit, and scrolls beyond that.
  const style = `width: clamp(${0.7 * width}px, 100%, ${1.15 * width}px)`;
  const attributes = { viewBox, style, role: "img", "aria-label": `Tree of ${text}` };
  return svg("svg", attributes, ...edges, ...labels, ...words);
}
