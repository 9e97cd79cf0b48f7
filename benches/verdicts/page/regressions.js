// Changes of spacing, and content that breaks the layout. Each rule edits the page and says what it did.

import { Unfit } from "./dice.js";
import { phrase } from "./edits.js";
import {
  CONTROLS,
  childrenOf,
  choose,
  isBlock,
  isIconFont,
  isSurface,
  lists,
  pixelsOf,
  shown,
  sortOf,
  styleOf,
  wordsOf,
} from "./elements.js";

/** @import { Dice } from "./dice.js" */
/** @import { Rule } from "./plant.js" */

const SIDES = ["top", "right", "bottom", "left"];
const UTILITY = /^((?:[mp][tblrsexy]?|gap|g[xy]?)-|.*-(?:margin|padding)(?:-[a-z]+)?-)(\d)$/;

const blocks = () => shown().filter(isBlock);

/** @param {string} property */
const having = (property) => blocks().filter((it) => pixelsOf(it, property) > 0);

/**
 * Styles the element alone, or all of its sort.
 * @param {HTMLElement} element
 * @param {string[]} declarations
 * @param {boolean} isAlone
 */
function restyle(element, declarations, isAlone) {
  const css = declarations.map((it) => `${it} !important;`).join(" ");
  // A layer's important rules beat those of the page, however specific.
  if (isAlone) element.style.cssText += css;
  else
    document.body.append(
      Object.assign(document.createElement("style"), { textContent: `@layer { ${sortOf(element)} { ${css} } }` }),
    );
  return { selector: sortOf(element), detail: `${isAlone ? "one" : "all"}: ${css.replaceAll(" !important", "")}` };
}

/** Moves lengths by one step. @param {Dice} dice @param {HTMLElement} element @param {string[]} properties */
function nudge(dice, element, properties, isAlone = dice.between(0, 2) === 0) {
  const lengths = properties.map((it) => pixelsOf(element, it));
  const drawn = dice.step();
  const step = Math.min(...lengths) + drawn < 0 ? -drawn : drawn;
  const planted = restyle(
    element,
    properties.map((it, index) => `${it}: ${lengths[index] + step}px`),
    isAlone,
  );
  return { ...planted, detail: `${planted.detail} was ${lengths.join(", ")}` };
}

/** @param {"padding" | "margin"} property @returns {Rule} */
const oneSide = (property) => (dice) => {
  const side = `${property}-${dice.pick(SIDES)}`;
  return nudge(dice, choose(dice, having(side)), [side]);
};

/** @param {(dice: Dice) => string[]} declare @param {(element: Element) => boolean} fits @returns {Rule} */
const shift = (declare, fits) => (dice) =>
  restyle(choose(dice, blocks().filter(fits)), declare(dice), dice.pick([true, false]));

/** The side at which a list's rows meet. @param {HTMLElement[]} rows */
const joint = ([first, second]) =>
  second.getBoundingClientRect().top >= first.getBoundingClientRect().bottom - 1 ? "bottom" : "right";

/** @param {boolean} isAlone @returns {Rule} */
const listGap = (isAlone) => (dice) => {
  const rows = childrenOf(
    choose(
      dice,
      lists().filter((it) => !it.querySelector(":scope > tr")),
    ),
  );
  return nudge(dice, dice.pick(rows.slice(0, -1)), [`margin-${joint(rows)}`], isAlone);
};

/** @type {Record<string, Rule>} */
export const SPACING = {
  "padding on one side": oneSide("padding"),
  "padding on all sides": (dice) =>
    nudge(
      dice,
      choose(dice, having("padding-top")),
      SIDES.map((side) => `padding-${side}`),
    ),
  margin: oneSide("margin"),
  "flex or grid gap": (dice) => {
    const parents = shown().filter((it) => /flex|grid/.test(styleOf(it, "display")) && childrenOf(it).length > 1);
    const parent = choose(dice, parents);
    return nudge(dice, parent, [joint(childrenOf(parent)) === "bottom" ? "row-gap" : "column-gap"]);
  },
  "list's gap": listGap(false),
  "one row's gap": listGap(true),
  "one row's padding": (dice) => {
    const row = dice.pick(childrenOf(choose(dice, lists())));
    return nudge(dice, row.matches("tr") ? dice.pick(childrenOf(row)) : row, [`padding-${dice.pick(SIDES)}`], true);
  },
  indent: (dice) => nudge(dice, choose(dice, shown("ul, ol, dd, blockquote, li > a")), ["padding-left"]),
  "control's height": (dice) => {
    const control = choose(dice, shown(CONTROLS));
    const [was, step] = [control.offsetHeight, dice.step()];
    const sizes = ["height", "min-height", "max-height"].map((it) => `${it}: ${was + step}px`);
    const planted = restyle(control, ["box-sizing: border-box", ...sizes], dice.pick([true, false]));
    return { ...planted, detail: `${planted.detail} was ${was}` };
  },
  "control's padding": (dice) =>
    nudge(
      dice,
      choose(dice, shown(CONTROLS)),
      dice.pick([
        ["padding-left", "padding-right"],
        ["padding-top", "padding-bottom"],
      ]),
    ),
  "icon's size": (dice) => {
    const isSmall = (/** @type {Element} */ it) => it.getBoundingClientRect().width <= 64;
    const icon = choose(
      dice,
      shown().filter((it) => isSmall(it) && (it.matches("svg, img") || isIconFont(it))),
    );
    return nudge(dice, icon, icon.matches("svg, img") ? ["width", "height"] : ["font-size"]);
  },
  "shift by margin": (dice) => {
    const [element, step] = [choose(dice, blocks()), dice.step()];
    const [near, far] = dice.pick([
      ["margin-left", "margin-right"],
      ["margin-top", "margin-bottom"],
    ]);
    const margins = [`${near}: ${pixelsOf(element, near) + step}px`, `${far}: ${pixelsOf(element, far) - step}px`];
    const planted = restyle(element, margins, dice.pick([true, false]));
    return { ...planted, detail: `${planted.detail} by ${step}` };
  },
  "shift by position": shift(
    (dice) => ["position: relative", `${dice.pick(["left", "top"])}: ${dice.step()}px`],
    (it) => /static|relative/.test(styleOf(it, "position")),
  ),
  "shift by transform": shift(
    (dice) => [`transform: translate${dice.pick(["X", "Y"])}(${dice.step()}px)`],
    (it) => styleOf(it, "transform") === "none",
  ),
  "utility class": (dice) => {
    const utilities = (/** @type {Element} */ it) => [...it.classList].filter((name) => UTILITY.test(name));
    const element = choose(
      dice,
      shown().filter((it) => utilities(it).length > 0),
    );
    const [selector, old] = [sortOf(element), dice.pick(utilities(element))];
    const next = old.replace(UTILITY, (_, stem, size) => stem + Math.abs(Number(size) + dice.pick([1, -1])));
    const isAlone = dice.pick([true, false]);
    for (const it of isAlone ? [element] : document.querySelectorAll(selector)) it.classList.replace(old, next);
    return { selector, detail: `${isAlone ? "one" : "all"}: ${next}, was ${old}` };
  },
};

/** @param {Dice} dice */
const chooseText = (dice) =>
  choose(
    dice,
    blocks().filter((it) => wordsOf(it).length > 0),
  );

/**
 * Adds words with no break in them, until they are `past` pixels wider than `room`.
 * @param {HTMLElement} text
 * @param {number} room
 * @param {number} past
 */
function outgrow(text, room, past) {
  const [words] = wordsOf(text);
  const range = new Range();
  words.data = "Unbroken";
  range.selectNode(words);
  while (range.getBoundingClientRect().width < room + past) {
    if (range.getClientRects().length > 1 || words.length > 400) throw new Unfit();
    words.data += "name";
  }
}

/** These count only if the page's own rule sees damage. @type {Record<string, Rule>} */
export const BREAKAGE = {
  "text overlaps": (dice) => {
    const text = chooseText(dice);
    const planted = restyle(
      text,
      ["height", "max-height"].map((it) => `${it}: ${styleOf(text, "height")}`),
      true,
    );
    wordsOf(text)[0].data += ` ${phrase(dice, Math.ceil(text.offsetWidth / 25))}`;
    return { ...planted, detail: `${planted.detail} and more words` };
  },
  "text sticks out": (dice) => {
    const surface = choose(
      dice,
      blocks().filter((it) => isSurface(it) && it.offsetWidth < innerWidth / 2 && it.innerText?.trim()),
    );
    const text = choose(
      dice,
      shown().filter((it) => surface.contains(it) && wordsOf(it).length > 0),
    );
    const width = surface.offsetWidth;
    restyle(surface, [`max-width: ${styleOf(surface, "width")}`], true);
    restyle(text, ["white-space: nowrap"], true);
    outgrow(text, width, 12);
    return { selector: sortOf(text), detail: `a word wider than ${sortOf(surface)}` };
  },
  "text is cut off": (dice) => {
    const text = chooseText(dice);
    const width = text.offsetWidth;
    const planted = restyle(
      text,
      [`max-width: ${styleOf(text, "width")}`, "overflow: clip", "white-space: nowrap", "text-overflow: clip"],
      true,
    );
    outgrow(text, width, 12);
    return { ...planted, detail: `${planted.detail} and a wider word` };
  },
};
