// What an element paints.

/** @typedef {"text" | "picture" | "control" | "surface" | "group"} Kind */

const PICTURE_ELEMENTS = `${FRAME_ELEMENTS}, img, svg, video, canvas, [role=img]`;
const CONTROL_ELEMENTS = `audio, button, input, select, textarea, progress, meter, [role=button], [role=checkbox], [role=radio],
  [role=switch], [role=slider]`;
const GAUGE_ELEMENTS = "[role=progressbar], [role=meter]";
const PARAGRAPH_ELEMENTS = "div, p, h1, h2, h3, h4, h5, h6";

/**
 * @param {CSSStyleDeclaration} style
 * @param {Sides<number>} border
 * @returns {number} How many sides have a border that shows.
 */
function paintedSides(style, border) {
  const shows = eachSide((side) => border[side] > 0 && alphaOf(style.getPropertyValue(`border-${side}-color`)) > 0);
  return Object.values(shows).filter(Boolean).length;
}

/**
 * @param {CSSStyleDeclaration} style
 * @param {Sides<number>} border
 * @returns {boolean}
 */
function paintsSurface(style, border) {
  const hasBackground = alphaOf(style.backgroundColor) > 0 || style.backgroundImage !== "none";
  if ((hasBackground && style.backgroundClip !== "text") || paintedSides(style, border) > 0) return true;
  return castsShadow(style.boxShadow);
}

/**
 * @param {CSSStyleDeclaration} style
 * @param {Part | null} parent
 * @returns {string}
 */
function backdropOf({ backgroundColor }, parent) {
  return alphaOf(backgroundColor) > 0 ? backgroundColor : (parent?.backdrop ?? "rgb(255, 255, 255)");
}

/**
 * Whether a person sees where it starts and ends: by a border all round, or a colour unlike that behind it.
 * @param {Part} part
 * @returns {boolean}
 */
function hasOutline({ style, border, parent, backdrop }) {
  return (
    backdrop !== parent?.backdrop || style.backgroundImage.includes("gradient") || paintedSides(style, border) === 4
  );
}

/**
 * A link that is painted as a button may be, with no paragraphs in it as a card has.
 * @param {Part} part
 * @returns {boolean}
 */
function isPaintedLink({ dom, style, display, border }) {
  if (dom.localName !== "a" || display === "inline" || display === "contents") return false;
  if (alphaOf(style.backgroundColor) === 0 && border.left === 0) return false;
  return display.startsWith("inline-") || !dom.querySelector(PARAGRAPH_ELEMENTS);
}

/**
 * Such a link is seen by its outline. A menu's row is not one: its text lines up with its neighbours'.
 * @param {Part} part
 * @returns {boolean}
 */
function isDressedAsButton(part) {
  if (!isPaintedLink(part)) return false;
  const { style, edges, container } = part;
  if (part.display.startsWith("inline-")) return true;
  // Flex, grid and floats turn a button into a block, but leave it as narrow as its text.
  const width = lengthOf(edges, "x") + pixelsIn(style.marginLeft) + pixelsIn(style.marginRight);
  return container !== null && width < lengthOf(innerEdges(container, "padding"), "x") - 1;
}

/**
 * @param {Part} part
 * @returns {"picture" | "control" | null} Its kind, if it is seen as one thing, whatever it holds.
 */
function wholeKindOf(part) {
  if (part.dom.matches(CONTROL_ELEMENTS) || isDressedAsButton(part)) return "control";
  return part.dom.matches(PICTURE_ELEMENTS) ? "picture" : null;
}

/**
 * @param {Part} part Whose children have been read.
 * @returns {Kind}
 */
function kindOf(part) {
  const { dom, style, whole } = part;
  if (!part.isVisible) return "group";
  if (whole) return whole;
  if (dom.matches(GAUGE_ELEMENTS)) return "control";
  const shapes = part.ornaments.filter((ornament) => !ornament.isGlyph);
  if (shapes.length > 0 && standsForToggle(part)) return "control";
  const isEmpty = part.firstRuns.length === 0 && part.items.length === 0;
  if (isEmpty && (part.ornaments.length > 0 || /url\(/.test(style.backgroundImage + style.maskImage))) return "picture";
  return paintsSurface(style, part.border) ? "surface" : "group";
}

/**
 * Whether it is where a checkbox or radio is drawn, in place of the browser's own.
 * @param {Part} part
 * @returns {boolean}
 */
function standsForToggle({ dom, firstRuns }) {
  const input = dom instanceof HTMLLabelElement ? dom.control : firstRuns.length === 0 && dom.previousElementSibling;
  return input instanceof HTMLInputElement && (input.type === "checkbox" || input.type === "radio");
}
