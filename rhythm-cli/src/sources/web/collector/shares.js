// The share of its parent's width that a stylesheet gives an element. Unlike the width itself, it stays when the parent's
// changes, or a scroll bar appears.

/**
 * A script or a template writes such a value from data, as for a bar of a chart.
 * @param {Part} part
 * @param {string} property
 * @returns {boolean}
 */
function isSetInline({ dom }, property) {
  return dom instanceof HTMLElement && dom.style.getPropertyValue(property) !== "";
}

/**
 * @param {Part} container
 * @returns {number | null} How many columns it has, if they share its width equally.
 */
function equalColumnsOf(container) {
  if (isSetInline(container, "grid-template-columns")) return null;
  const template = declared(container, "grid-template-columns").replace(/minmax\(0px, ([\d.]+fr)\)/g, "$1");
  const repeats = /^repeat\((\d+), [\d.]+fr\)$/.exec(template)?.[1];
  if (repeats) return Number(repeats);
  return /^([\d.]+fr)( \1)*$/.test(template) ? template.split(" ").length : null;
}

/**
 * @param {Part} part
 * @param {number} columns
 * @returns {number} How many of them it takes; NaN if it is placed by a name.
 */
function spanOf(part, columns) {
  const [start, end] = [declared(part, "grid-column-start"), declared(part, "grid-column-end")];
  const span = [start, end].find((it) => it.startsWith("span "));
  if (span) return Number(span.slice("span ".length));
  const line = (/** @type {string} */ text) => (Number(text) < 0 ? columns + 2 + Number(text) : Number(text));
  return start === "auto" || end === "auto" ? 1 : Math.abs(line(end) - line(start));
}

/**
 * @param {Part} part
 * @returns {number | null} In per cent. All of the width counts only for what would not take it anyway.
 */
function statedShare(part) {
  const { container, whole } = part;
  const isBar = !whole && part.firstRuns.length === 0 && part.items.length === 0;
  if (part.isMarkup || isBar || part.dom.closest(GAUGE_ELEMENTS)) return null;
  const isInRow = container?.arranges === "flex" && !part.isFloating && mainAxisOf(container) === "x";
  const property = isInRow && declared(part, "flex-basis") !== "auto" ? "flex-basis" : "width";
  const length = declared(part, property);
  let share = Number(/^(?:calc\()?([\d.]+)%/.exec(length)?.[1]);
  if (length === "auto" && container?.arranges === "grid" && !part.isFloating) {
    const columns = equalColumnsOf(container);
    if (columns) share = (100 * spanOf(part, columns)) / columns;
  }
  if (isInRow && !(share > 0) && Number(declared(part, "flex-grow")) >= 1) return 100;
  const isSized = whole || isPaintedLink(part) || part.isFloat || isInRow || /^(inline|table)/.test(part.display);
  return share > 0 && (share !== 100 || isSized) && !isSetInline(part, property) ? share : null;
}
