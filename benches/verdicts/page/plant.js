// Plants one edit at a time in the page that imports it.

import { watchDamage } from "./damage.js";
import { Dice, Unfit } from "./dice.js";
import { EDITS, RENAMINGS } from "./edits.js";
import { BREAKAGE, SPACING } from "./regressions.js";

/** @typedef {{ selector: string, detail: string }} Planted */
/** @typedef {(dice: Dice) => Planted} Rule */

/** Less than this may be no more than a font's own margins. */
const CLEAR_DAMAGE = 6;
const ROUNDING = 0.5;

export const rules = {
  regression: Object.keys({ ...SPACING, ...BREAKAGE }),
  harmless: Object.keys({ ...EDITS, ...RENAMINGS }),
};

const untouched = document.body.cloneNode(true);

export const source = () => `${document.doctype ? "<!doctype html>" : ""}${document.documentElement.outerHTML}`;

async function settle() {
  await Promise.allSettled([...document.images].map((it) => it.decode()));
  await document.fonts.ready;
}

export async function restore() {
  document.body.replaceWith(untouched.cloneNode(true));
  await settle();
}

/**
 * Applies a rule to a fresh page. It gives nothing if the rule does not fit, or if its damage is not as the rule means it.
 * @param {string} name @param {string} seed
 * @returns {Promise<Planted & { html: string, acceptedHtml?: string } | undefined>}
 */
export async function plant(name, seed) {
  await restore();
  const [dice, before] = [new Dice(seed), source()];
  const rule = SPACING[name] ?? BREAKAGE[name] ?? EDITS[name] ?? RENAMINGS[name](dice);
  try {
    let acceptedHtml;
    if (name in RENAMINGS) {
      rule(dice);
      acceptedHtml = source();
      await restore();
    }
    const damage = name in SPACING ? () => 0 : watchDamage();
    const planted = rule(dice);
    await settle();
    const html = source();
    const counts = name in BREAKAGE ? damage() >= CLEAR_DAMAGE : damage() <= ROUNDING;
    return counts && html !== before ? { ...planted, html, acceptedHtml } : undefined;
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}
