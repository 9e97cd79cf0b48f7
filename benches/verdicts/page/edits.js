// Changes of content, which a layout test should let through. Each rule edits the page and says what it did.

import { Unfit } from "./dice.js";
import { CONTROLS, STATE, childrenOf, choose, lineOf, lists, shown, sortOf, styleOf, wordsOf } from "./elements.js";

/** @import { Dice } from "./dice.js" */
/** @import { Rule } from "./plant.js" */

const WORDS = "order paying weekly Report of team new Quality shipping a overview judge items for Account sum".split(
  " ",
);

/** @param {Dice} dice @param {number} count */
export const phrase = (dice, count) => Array.from({ length: count }, () => dice.pick(WORDS)).join(" ");

/**
 * @param {(element: HTMLElement) => boolean} fits
 * @param {(old: string, dice: Dice, element: HTMLElement) => string} reword
 * @returns {Rule}
 */
const rewording = (fits, reword) => (dice) => {
  const element = choose(
    dice,
    shown().filter((it) => wordsOf(it).length > 0 && fits(it)),
  );
  const words = dice.pick(wordsOf(element));
  const old = words.data.trim();
  const next = reword(old, dice, element);
  words.data = words.data.replace(old, () => next);
  return { selector: sortOf(element), detail: `"${next.slice(0, 60)}", was "${old.slice(0, 60)}"` };
};

/** @param {string} old @param {Dice} dice */
const longer = (old, dice) => `${old} ${phrase(dice, dice.between(1, 2))}`;

/** @param {string} old @param {Dice} dice */
const other = (old, dice) => phrase(dice, old.split(/\s+/).length);

/** @param {string} old @param {Dice} dice @param {HTMLElement} element */
const wrapping = (old, dice, element) =>
  `${old} ${phrase(dice, Math.ceil(element.offsetWidth / parseFloat(styleOf(element, "font-size")) / 2.2))}`;

/** @param {RegExp} alignment */
const aligned = (alignment) => (/** @type {Element} */ element) =>
  alignment.test(styleOf(element, "text-align")) ||
  lineOf(element)
    .slice(0, 3)
    .some((it) => alignment.test(styleOf(it, "justify-content") + styleOf(it, "float")));

/** @param {(rows: HTMLElement[], dice: Dice) => void} change @returns {Rule} */
const relisting = (change) => (dice) => {
  const rows = childrenOf(choose(dice, lists()));
  const selector = sortOf(rows[0]);
  change(rows, dice);
  return { selector, detail: `of ${rows.length} rows` };
};

/**
 * A copy of one of the rows, with other words.
 * @param {HTMLElement[]} rows
 * @param {Dice} dice
 * @param {(row: Element) => void} insert
 */
function addRow(rows, dice, insert) {
  const row = /** @type {Element} */ (dice.pick(rows).cloneNode(true));
  insert(row);
  const [words] = [row, ...row.querySelectorAll("*")].flatMap(wordsOf);
  if (words) words.data = other(words.data.trim(), dice);
}

/** @param {number} stretch @returns {Rule} */
const repicturing = (stretch) => (dice) => {
  const pictures = shown("img").filter(
    (it) => it instanceof HTMLImageElement && it.naturalWidth > 0 && (stretch === 1 || it.width > 64),
  );
  const picture = /** @type {HTMLImageElement} */ (choose(dice, pictures));
  const size = `width="${picture.naturalWidth}" height="${Math.round(picture.naturalHeight * stretch)}"`;
  const fill = `<rect width="100%" height="100%" fill="hsl(${dice.between(0, 359)} 60% 50%)"/>`;
  picture.src = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${fill}</svg>`)}`;
  return { selector: sortOf(picture), detail: size };
};

/** @param {Dice} dice @param {string} letters @param {number} count */
const hash = (dice, letters, count) => Array.from({ length: count }, () => dice.pick([...letters])).join("");
const [LOWER, UPPER, DIGITS] = ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789"];

/** As Emotion, styled-components, CSS modules and Svelte write them. @type {((dice: Dice) => string)[]} */
const CLASS_MAKERS = [
  (dice) => `css-${hash(dice, LOWER + DIGITS, 7)}`,
  (dice) => `sc-${hash(dice, LOWER + UPPER, 6)}`,
  (dice) => `Page_part__${hash(dice, LOWER + UPPER + DIGITS, 5)}`,
  (dice) => `svelte-${hash(dice, LOWER + DIGITS, 6)}`,
];

/** As React, Ember and a database write them. @type {((dice: Dice) => string)[]} */
const ID_MAKERS = [
  (dice) => `:r${hash(dice, LOWER + DIGITS, 2)}:`,
  (dice) => `ember${dice.between(100, 9999)}`,
  (dice) => `item-${hash(dice, `${DIGITS}abcdef`, 12)}`,
];

/** @type {Record<string, Rule>} */
export const EDITS = {
  "longer words": rewording(() => true, longer),
  "shorter words": rewording(
    (it) => it.innerText.length > 5,
    (old) => old.slice(0, Math.ceil(old.length / 2)).trim(),
  ),
  "other words": rewording(() => true, other),
  "dates and numbers": (dice) => {
    const runs = shown()
      .flatMap(wordsOf)
      .filter((it) => /\d/.test(it.data));
    for (const run of runs)
      run.data = run.data.replace(/\d+/g, (old) => `${dice.between(1, 10 ** Math.min(old.length, 9) * 1.5)}`);
    return { selector: "body", detail: `in ${runs.length} runs of text` };
  },
  "heading wraps": rewording((it) => it.matches("h1, h2, h3, h4, h5, h6"), wrapping),
  "paragraph wraps": rewording((it) => it.matches("p, li, dd, td"), wrapping),
  "centred label grows": rewording(aligned(/center/), longer),
  "end-aligned label grows": rewording(aligned(/right|end/), longer),
  "button's label grows": rewording((it) => it.closest(CONTROLS) !== null, longer),
  "another picture": repicturing(1),
  "a taller picture": repicturing(1.25),
  "row added first": relisting((rows, dice) => addRow(rows, dice, (row) => rows[0].before(row))),
  "row added between": relisting((rows, dice) => addRow(rows, dice, (row) => dice.pick(rows.slice(1)).before(row))),
  "row added last": relisting((rows, dice) => addRow(rows, dice, (row) => rows[rows.length - 1].after(row))),
  "row removed": relisting((rows, dice) => dice.pick(rows).remove()),
  "rows reordered": relisting((rows, dice) =>
    rows[0].before(...rows.slice(dice.between(1, rows.length - 1)).reverse()),
  ),
  "state moves": (dice) => {
    const statesOf = (/** @type {Element} */ it) => [...it.classList].filter((name) => STATE.test(name));
    const from = choose(
      dice,
      shown().filter((it) => statesOf(it).length > 0),
    );
    const list = from.parentElement?.parentElement;
    const [states, selector] = [statesOf(from), sortOf(from)];
    const to = dice.pick(shown(selector).filter((it) => list?.contains(it) && statesOf(it).length === 0));
    from.classList.remove(...states);
    to.classList.add(...states);
    return { selector, detail: states.join(" ") };
  },
};

/**
 * The pages have few generated names, so these are applied twice: once for the page that is accepted.
 * @type {Record<string, (maker: Dice) => Rule>}
 */
export const RENAMINGS = {
  "generated classes": (maker) => {
    const make = maker.pick(CLASS_MAKERS);
    return (dice) => {
      const sorts = Map.groupBy(shown("[class]"), sortOf);
      const names = [...sorts.values()].map((elements) => {
        const name = make(dice);
        for (const it of elements) it.classList.add(name);
        return name;
      });
      return { selector: "[class]", detail: `such as ${names[0]}` };
    };
  },
  "generated ids": (maker) => {
    const make = maker.pick(ID_MAKERS);
    return (dice) => {
      const elements = shown(`:is(li, tr, section, ${CONTROLS}):not([id])`);
      if (elements.length === 0) throw new Unfit();
      for (const it of elements) it.id = make(dice);
      return { selector: "[id]", detail: `such as ${elements[0].id}` };
    };
  },
};
