// Rectangles, and values for each side.

/** @template T
 * @typedef {{ left: T, top: T, right: T, bottom: T }} Sides */
/** @template T
 * @typedef {{ x: T, y: T }} PerAxis */
/** @typedef {Sides<number>} Edges */
/** @typedef {keyof Edges} Side */
/** @typedef {"x" | "y"} Axis */

const EVERYWHERE = { left: -1e9, top: -1e9, right: 1e9, bottom: 1e9 };

/** @type {PerAxis<{ near: Side, far: Side, size: "width" | "height" }>} */
const ALONG = { x: { near: "left", far: "right", size: "width" }, y: { near: "top", far: "bottom", size: "height" } };

/**
 * @template T
 * @param {(side: Side) => T} valueOf
 * @returns {Sides<T>}
 */
function eachSide(valueOf) {
  return { left: valueOf("left"), top: valueOf("top"), right: valueOf("right"), bottom: valueOf("bottom") };
}

/**
 * @template T
 * @param {(axis: Axis) => T} valueOf
 * @returns {PerAxis<T>}
 */
function eachAxis(valueOf) {
  return { x: valueOf("x"), y: valueOf("y") };
}

/**
 * @param {string} shorthand One to four values, clockwise from the top.
 * @returns {Sides<string>}
 */
function sidesIn(shorthand) {
  const [top = "", right = top, bottom = top, left = right] = shorthand.split(" ");
  return { left, top, right, bottom };
}

/**
 * @param {string} shorthand
 * @returns {Sides<number>}
 */
function lengthsIn(shorthand) {
  const sides = sidesIn(shorthand);
  return eachSide((side) => pixelsIn(sides[side]));
}

/**
 * @param {Edges} edges
 * @param {Axis} axis
 * @returns {number}
 */
function lengthOf(edges, axis) {
  return edges[ALONG[axis].far] - edges[ALONG[axis].near];
}

/**
 * @param {Edges} a
 * @param {Edges} b
 * @returns {Edges}
 */
function intersection(a, b) {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return { left, top, right: Math.min(a.right, b.right), bottom: Math.min(a.bottom, b.bottom) };
}

/**
 * @param {Edges} a
 * @param {Edges} b
 * @returns {Edges}
 */
function unionOf(a, b) {
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  return { left, top, right: Math.max(a.right, b.right), bottom: Math.max(a.bottom, b.bottom) };
}

/**
 * @param {Edges} outer
 * @param {Edges} inner
 * @returns {boolean}
 */
function encloses(outer, inner) {
  const beyond = [
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  ];
  return Math.max(...beyond) <= 0.5;
}

/**
 * @param {Edges} edges
 * @returns {boolean}
 */
function isMoreThanAPixel(edges) {
  const [width, height] = [lengthOf(edges, "x"), lengthOf(edges, "y")];
  return width > 0 && height > 0 && (width > 1 || height > 1);
}

/**
 * The element's box less its border, or its padding too. Transforms that scale are followed.
 * @param {Part} part
 * @param {"border" | "padding"} inside
 * @returns {Edges}
 */
function innerEdges({ dom, edges, border, padding }, inside) {
  const laidOut = dom instanceof HTMLElement ? { x: dom.offsetWidth, y: dom.offsetHeight } : { x: 0, y: 0 };
  const { x, y } = eachAxis((axis) => {
    const [seen, laid] = [lengthOf(edges, axis), laidOut[axis]];
    // The laid-out size is rounded, so a small difference is no transform.
    return laid > 0 && Math.abs(seen - laid) > 1 ? seen / laid : 1;
  });
  const by = eachSide((side) => border[side] + (inside === "padding" ? padding[side] : 0));
  const [left, top] = [edges.left + by.left * x, edges.top + by.top * y];
  const [right, bottom] = [edges.right - by.right * x, edges.bottom - by.bottom * y];
  return { left, top, right: Math.max(left, right), bottom: Math.max(top, bottom) };
}
