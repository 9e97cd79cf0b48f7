// Reading the DOM. The collector's scripts change nothing in a page, and need nothing but each other.

/**
 * A form's fields and a document's pictures hide the properties that they are named after. This reads past them.
 * @template {Node} T
 * @param {T} node
 * @returns {T}
 */
function unshadowed(node) {
  if (!(node instanceof HTMLFormElement || node instanceof Document)) return node;
  return new Proxy(node, {
    get(target, key) {
      const value = Reflect.get(Object.getPrototypeOf(target), key, target);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
}

const ownDocument = unshadowed(document);

/**
 * @param {string} text A length as a style gives it. A keyword counts as 0.
 * @returns {number}
 */
function pixelsIn(text) {
  return parseFloat(text) || 0;
}

/** `getComputedStyle` gives these in pixels. It is the faster way to read the others. */
const RESOLVED_BY_LAYOUT = /^(margin|padding|grid-template|width|height|left|top|right|bottom)/;

/**
 * @param {Part} part
 * @returns {StylePropertyMapReadOnly}
 */
function styleMapOf(part) {
  return (part.styleMap ??= part.dom.computedStyleMap());
}

/**
 * A property before layout, in which `auto` and percentages are not yet pixels.
 * @param {Part} part
 * @param {string} property
 * @returns {string}
 */
function declared(part, property) {
  let value = part.declared.get(property);
  if (value === undefined) {
    value = RESOLVED_BY_LAYOUT.test(property)
      ? String(styleMapOf(part).get(property))
      : part.style.getPropertyValue(property);
    part.declared.set(property, value);
  }
  return value;
}

/**
 * @param {string} text
 * @returns {number | null} Nothing for a keyword, or what has a percentage in it.
 */
function definiteIn(text) {
  return /^-?[\d.e+-]+px$/.test(text) ? parseFloat(text) : null;
}

/**
 * @param {string} color As a computed style gives it.
 * @returns {number}
 */
function alphaOf(color) {
  return Number(/(?:^rgba\(.*,|\/) ([\d.e-]+)\)$/.exec(color)?.[1] ?? 1);
}
