// What a report calls a box.

/**
 * Such as `h1#title` or `div.card`.
 * @param {Element} dom
 * @returns {string}
 */
function shortSelectorOf({ localName, id, classList }) {
  const qualifier = id ? `#${id}` : classList.length > 0 ? `.${classList[0]}` : "";
  return `${localName}${qualifier.slice(0, 31)}`.toWellFormed();
}

/**
 * A short selector and the start of the text, such as `h1#title Welcome back`.
 * @param {Element} dom
 * @param {string} text
 * @returns {string}
 */
function nameWithWords(dom, text) {
  const describe = () => ["aria-label", "alt", "placeholder", "title", "name"].map((key) => dom.getAttribute(key));
  const words = [...(text.trim() || describe().find(Boolean) || "").trim().replace(/\s+/g, " ").slice(0, 80)];
  const start = words.length > 30 ? `${words.slice(0, 29).join("").trimEnd()}…` : words.join("");
  return `${shortSelectorOf(dom)} ${start}`.trimEnd().toWellFormed();
}

/**
 * The name of an element that stands for all that is in it.
 * @param {Part} part
 * @returns {string}
 */
function nameOfWhole({ dom, firstRuns }) {
  const value = dom instanceof HTMLInputElement && /submit|button|reset/.test(dom.type) ? dom.value : "";
  return nameWithWords(dom, value || firstRuns.map(({ node }) => node.data).join(" "));
}
