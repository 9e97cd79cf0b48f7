// Seeded choices.

export class Dice {
  /** @param {string} seed */
  constructor(seed) {
    this.state = [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261);
  }

  /** A whole number from `least` to `most`. @param {number} least @param {number} most */
  between(least, most) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 2246822519) >>> 0;
    return least + Math.floor((mixed / 2 ** 32) * (most - least + 1));
  }

  /** @template T @param {readonly T[]} items @returns {T} */
  pick(items) {
    if (items.length === 0) throw new Unfit();
    return items[this.between(0, items.length - 1)];
  }

  /** 2 to 8 pixels, either way. */
  step() {
    return this.between(2, 8) * this.pick([1, -1]);
  }
}

/** The page has nothing that a rule applies to. */
export class Unfit extends Error {}
