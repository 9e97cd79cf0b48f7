// Where text is, and where it stands.

/** A text node that shows, and the style that it is set in.
 * @typedef {{ node: Text, style: CSSStyleDeclaration }} Run */

/** @typedef {{ area: Edges, lines: number, lineHeight: number, hasEllipsis: boolean }} Ink */

/** The lines of a block that lie between two of its child blocks. */
class Lines {
  /** @param {Part} block */
  constructor(block) {
    this.block = block;
    /** @type {Run[]} */
    this.runs = [];
    /** The start of its words. */
    this.text = "";
  }
}

const textRange = ownDocument.createRange();
const fontMeter = new OffscreenCanvas(1, 1).getContext("2d");

/** @type {Map<string, number>} */
const ascents = new Map();

/**
 * The share of a line's text box that is above the baseline.
 * @param {CSSStyleDeclaration} style
 * @returns {number}
 */
function ascentOf(style) {
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  let share = ascents.get(font);
  if (share === undefined && fontMeter) {
    fontMeter.font = font;
    const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = fontMeter.measureText("H");
    share = above / (above + below);
    ascents.set(font, share);
  }
  return share ?? NaN;
}

/**
 * The baseline of the first line, leaving out a raised or lowered start.
 * @param {Run[]} runs
 * @returns {number | null}
 */
function baselineOf(runs) {
  const run = runs.find(({ style }) => style.verticalAlign !== "super" && style.verticalAlign !== "sub");
  if (!run || run.style.writingMode !== "horizontal-tb") return null;
  textRange.selectNodeContents(run.node);
  const line = [...textRange.getClientRects()].find((rect) => rect.width > 0);
  // Glyphs are painted from a whole pixel.
  const baseline = line ? Math.round(line.top) + line.height * ascentOf(run.style) : NaN;
  return Number.isFinite(baseline) ? baseline : null;
}

/**
 * @param {Lines} lines
 * @returns {Ink | null} Nothing if none of it is laid out.
 */
function inkOf({ runs, block }) {
  const rects = runs.flatMap(({ node }) => {
    textRange.selectNodeContents(node);
    return [...textRange.getClientRects()].filter((rect) => rect.width > 0);
  });
  const [first] = rects;
  if (!first) return null;
  const across = block.style.writingMode === "horizontal-tb" ? "y" : "x";
  const { near, far } = ALONG[across];
  let [area, lines, end] = [eachSide((side) => first[side]), 0, -Infinity];
  for (const rect of rects.sort((a, b) => a[near] - b[near])) {
    area = unionOf(area, rect);
    if ((rect[near] + rect[far]) / 2 > end) [lines, end] = [lines + 1, rect[far]];
  }
  const lineHeight = pixelsIn(block.style.lineHeight) || lengthOf(first, across);
  const endsInDots = block.overflow.x !== "visible" && !block.arranges && block.style.textOverflow !== "clip";
  return { area, lines, lineHeight, hasEllipsis: endsInDots || block.isClamped };
}

/**
 * Text is as wide as its block, so that its edges do not depend on its words.
 * @param {Lines} lines
 * @param {Edges} ink
 * @returns {Edges}
 */
function edgesOfLines({ block }, ink) {
  // Bare text in a flex or grid container, or between blocks, is laid out in a box that has no element.
  if (block.arranges || block.display === "contents") return ink;
  const content = innerEdges(block, "padding");
  return block.hasBlocks ? { ...content, top: ink.top, bottom: ink.bottom } : content;
}
