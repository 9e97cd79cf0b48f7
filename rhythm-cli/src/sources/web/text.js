// Runs in the page, before boxes.js: where text is, and where it stands.

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Edges */

/** A text node that shows, and the style that it is set in.
 * @typedef {{ node: Text, style: CSSStyleDeclaration }} Run */

const range = document.createRange();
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
  range.selectNodeContents(run.node);
  const line = [...range.getClientRects()].find((rect) => rect.width > 0);
  // Glyphs are painted from a whole pixel.
  const baseline = line ? Math.round(line.top) + line.height * ascentOf(run.style) : NaN;
  return Number.isFinite(baseline) ? baseline : null;
}

/**
 * What the runs cover together.
 * @param {Run[]} runs
 * @returns {Edges}
 */
function extentOf(runs) {
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { node } of runs) {
    range.selectNodeContents(node);
    const { left, top, right, bottom } = range.getBoundingClientRect();
    if (right <= left) continue;
    extent.left = Math.min(extent.left, left);
    extent.top = Math.min(extent.top, top);
    extent.right = Math.max(extent.right, right);
    extent.bottom = Math.max(extent.bottom, bottom);
  }
  return extent;
}

/**
 * @param {string} color As a computed style gives it.
 * @returns {boolean}
 */
function isTransparent(color) {
  return /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);
}

/**
 * @param {Text} node
 * @param {CSSStyleDeclaration} style
 * @returns {boolean}
 */
function isInked(node, style) {
  if (!/\S/.test(node.data) || style.visibility !== "visible") return false;
  return !isTransparent(style.webkitTextFillColor) || style.backgroundClip === "text";
}

/**
 * A short selector and the start of the text, such as `h1#title Welcome back`.
 * @param {Element} element
 * @param {string} text
 * @returns {string}
 */
function nameOf(element, text) {
  const qualifier = element.id ? `#${element.id}` : element.classList.length > 0 ? `.${element.classList[0]}` : "";
  const described = ["aria-label", "alt", "placeholder", "title", "name"].map((key) => element.getAttribute(key));
  const words = [...(text.trim() || described.find(Boolean) || "").trim().replace(/\s+/g, " ").slice(0, 80)];
  const start = words.length > 30 ? `${words.slice(0, 29).join("").trimEnd()}…` : words.join("");
  return `${element.localName}${qualifier.slice(0, 31)} ${start}`.trimEnd().toWellFormed();
}
