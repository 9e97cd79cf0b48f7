// What shows, or would if it were scrolled to.

const FRAME_ELEMENTS = "iframe, frame, object, embed";

/**
 * The children as they are shown: through open shadow roots and slots.
 * @param {Part} part
 * @returns {Node[]}
 */
function shownChildren({ dom, style }) {
  if (style.contentVisibility === "hidden" || dom.matches(`${FRAME_ELEMENTS}, select, textarea, video, canvas`))
    return [];
  if (dom instanceof HTMLSlotElement && dom.assignedNodes().length > 0) return dom.assignedNodes();
  if (dom instanceof HTMLDetailsElement && !dom.open)
    return [...dom.querySelectorAll(":scope > summary:first-of-type")];
  return [...(dom.shadowRoot ?? dom).childNodes];
}

/**
 * @param {Text} node
 * @param {Part} part Its parent.
 * @returns {boolean}
 */
function isInked(node, { style, isVisible, fillsText }) {
  if (!isVisible || !/\S/.test(node.data)) return false;
  if (alphaOf(style.webkitTextFillColor) > 0 || fillsText) return true;
  const isStroked = pixelsIn(style.webkitTextStrokeWidth) > 0 && alphaOf(style.webkitTextStrokeColor) > 0;
  return isStroked || castsShadow(style.textShadow);
}

/**
 * @param {string} shadows
 * @returns {boolean}
 */
function castsShadow(shadows) {
  return shadows.match(/\w+\([^)]*\)/g)?.some((color) => alphaOf(color) > 0) ?? false;
}

/**
 * @param {CSSStyleDeclaration} style
 * @returns {number}
 */
function opacityOf({ opacity, filter }) {
  const filters = [...filter.matchAll(/opacity\(([\d.e-]+)\)/g)];
  return filters.reduce((product, [, factor]) => product * Number(factor), Number(opacity));
}

/**
 * Whether it is shut away, or put before the page's start, as text for screen readers is.
 * @param {Edges} edges
 * @param {Edges} clip
 * @param {Part} part
 * @returns {boolean}
 */
function isOutOfReach(edges, clip, part) {
  if (clip === SHUT) return true;
  if (edges.right > 0 && edges.bottom > 0) return false;
  const { x, y } = part.scrolled;
  return edges.right + x <= 0 || edges.bottom + y <= 0;
}

/**
 * How far what it holds could be scrolled to the right, and down.
 * @param {Part} part
 * @returns {PerAxis<number>}
 */
function scrolledOf({ dom, style, overflow, parent }) {
  const outer = parent?.scrolled ?? { x: scrollX, y: scrollY };
  if (overflow.x === "visible" && overflow.y === "visible") return outer;
  const beforeStart = style.direction === "rtl" && overflow.x !== "hidden" ? dom.scrollWidth - dom.clientWidth : 0;
  return { x: outer.x + dom.scrollLeft + beforeStart, y: outer.y + Math.abs(dom.scrollTop) };
}
