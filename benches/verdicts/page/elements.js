// What shows on a page, by rules that owe nothing to the command's tree.

/** @import { Dice } from "./dice.js" */

export const CONTROLS =
  "button, select, textarea, input:not([type=checkbox], [type=radio]), .btn, .button, [role=button]";
export const STATE = /(^|-)(active|selected|current)$/;

/** @param {Element} element @param {string} property */
export const styleOf = (element, property) => getComputedStyle(element).getPropertyValue(property);

/** @param {Element} element @param {string} property */
export const pixelsOf = (element, property) => parseFloat(styleOf(element, property)) || 0;

/** The element, then its ancestors inside the body. @param {Element | null} element @returns {Element[]} */
export const lineOf = (element) =>
  element && element !== document.body ? [element, ...lineOf(element.parentElement)] : [];

/** @param {Element} element */
export function shows(element) {
  const box = element.getBoundingClientRect();
  /** @param {Element} outer */
  const isInside = (outer) => {
    const clip = outer.getBoundingClientRect();
    return (
      box.right > clip.left + 2 && box.left < clip.right - 2 && box.bottom > clip.top + 2 && box.top < clip.bottom - 2
    );
  };
  return (
    Math.min(box.width, box.height) > 2 &&
    box.right > 0 &&
    box.left < innerWidth &&
    box.bottom > 0 &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    lineOf(element).every((outer) => styleOf(outer, "overflow") === "visible" || isInside(outer))
  );
}

/** @param {string} [selector] */
export const shown = (selector = "*") =>
  /** @type {HTMLElement[]} */ ([...document.body.querySelectorAll(selector)]).filter(
    (it) => !it.matches("svg *") && shows(it),
  );

/** @param {Element} element */
export const childrenOf = (element) => /** @type {HTMLElement[]} */ ([...element.children]).filter(shows);

/** @param {Element} element */
export const isIconFont = (element) => /icon|awesome/i.test(styleOf(element, "font-family"));

/** @param {Element} element */
export const isBlock = (element) => styleOf(element, "display") !== "inline";

/** @param {Element} element */
export const isSurface = (element) =>
  styleOf(element, "background-color") !== "rgba(0, 0, 0, 0)" ||
  styleOf(element, "background-image") !== "none" ||
  ["top", "right", "bottom", "left"].every((side) => pixelsOf(element, `border-${side}-width`) > 0);

/** The element's own runs of words. @param {Element} element */
export const wordsOf = (element) =>
  isIconFont(element) || element.matches("textarea")
    ? []
    : [...element.childNodes].filter((it) => it instanceof Text).filter((it) => /\w/.test(it.data));

/** A selector for all elements of its sort. @param {Element} element @returns {string} */
export function sortOf(element) {
  const classes = [...element.classList].filter((it) => !STATE.test(it)).map((it) => `.${CSS.escape(it)}`);
  const parent = element.parentElement;
  return (
    (classes.length === 0 && parent && element !== document.body ? `${sortOf(parent)} > ` : "") +
    element.localName +
    classes.join("")
  );
}

/** Picks a sort first, so that a long table does not take every turn. @param {Dice} dice @param {HTMLElement[]} elements */
export function choose(dice, elements) {
  const sort = dice.pick([...new Set(elements.map(sortOf))]);
  return dice.pick(elements.filter((it) => sortOf(it) === sort));
}

/** Elements whose children are rows: all of one sort, with words in them. */
export const lists = () =>
  shown(":not(tr, p, select)").filter((list) => {
    const rows = childrenOf(list);
    return (
      rows.length >= (rows[0]?.matches("li, tr") ? 2 : 3) &&
      wordsOf(list).length === 0 &&
      rows.every((row) => sortOf(row) === sortOf(rows[0]) && row.innerText?.trim())
    );
  });
