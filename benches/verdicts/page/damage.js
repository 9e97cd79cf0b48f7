// Whether content breaks the layout: it overlaps, sticks out of its surface, or is cut off.

import { isSurface, lineOf, shown, styleOf, wordsOf } from "./elements.js";

/** @type {Map<Node, number>} */
const numbers = new Map();

/** @param {Node} node */
function numberOf(node) {
  if (!numbers.has(node)) numbers.set(node, numbers.size);
  return numbers.get(node);
}

/** Each line of a run of words, less the room that a font leaves above and below. @param {Text} words */
function linesOf(words) {
  const range = new Range();
  range.selectNode(words);
  return [...range.getClientRects()].map((it) => new DOMRect(it.x, it.y + it.height * 0.1, it.width, it.height * 0.8));
}

/** @param {DOMRect} inner @param {DOMRect} outer */
const excess = (inner, outer) => ({
  across: Math.max(outer.left - inner.left, inner.right - outer.right),
  down: Math.max(outer.top - inner.top, inner.bottom - outer.bottom),
});

/** @param {DOMRect} one @param {DOMRect} other */
const overlap = (one, other) =>
  Math.min(
    Math.min(one.right, other.right) - Math.max(one.left, other.left),
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top),
  );

/** How deep each fault is, in pixels. */
function faults() {
  /** @type {Map<string, number>} */
  const found = new Map([["wide", document.documentElement.scrollWidth - innerWidth]]);
  /** @param {string} fault @param {number} depth */
  const note = (fault, depth) => found.set(fault, Math.max(depth, found.get(fault) ?? 0));
  const inks = shown().flatMap((element) => [
    ...wordsOf(element).flatMap((words) =>
      linesOf(words).map((box) => ({ element, box, node: /** @type {Node} */ (words) })),
    ),
    ...(element.matches("img, svg, canvas, i, input, select, textarea, button") || isSurface(element)
      ? [{ element, box: element.getBoundingClientRect(), node: element }]
      : []),
  ]);
  inks.forEach(({ element, box, node }, index) => {
    for (const outer of lineOf(node.parentElement)) {
      if (styleOf(outer, "text-overflow") === "ellipsis" && styleOf(outer, "overflow-x") === "hidden") break;
      const { across, down } = excess(box, outer.getBoundingClientRect());
      const scrolls = /auto|scroll/.test(styleOf(outer, "overflow-y"));
      if (isSurface(outer) || styleOf(outer, "overflow") !== "visible") {
        note(`out ${numberOf(node)} ${numberOf(outer)}`, scrolls ? across : Math.max(across, down));
      }
      if (scrolls) break;
    }
    for (const other of inks.slice(0, index)) {
      const depth = overlap(box, other.box);
      if (
        depth > 0 &&
        other.node !== node &&
        !other.node.contains(node) &&
        !(other.element === element && node === element)
      ) {
        note(`over ${[numberOf(node), numberOf(other.node)].sort()}`, depth);
      }
    }
  });
  return found;
}

/** Notes the page's faults. What it returns tells by how many pixels any has since appeared or grown. */
export function watchDamage() {
  numbers.clear();
  const before = faults();
  return () => [...faults()].reduce((most, [fault, depth]) => Math.max(most, depth - (before.get(fault) ?? 0)), 0);
}
