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

/**
 * A property before layout, in which `auto` and percentages are not yet pixels.
 * @param {Part} part
 * @param {string} property
 * @returns {string}
 */
function declared(part, property) {
  let value = part.declared.get(property);
  if (value === undefined) {
    part.styleMap ??= part.dom.computedStyleMap();
    part.declared.set(property, (value = String(part.styleMap.get(property) ?? "")));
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
