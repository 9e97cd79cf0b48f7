// Whether the page has come to rest, and what never does.

/** How long a page with scripts must be still. It is longer for one that has changed, and longest if a timer still ticks. */
const REST_MILLISECONDS = { unchanged: 50, changed: 150, ticking: 600 };
/** What has changed this lately, when the wait is given up, is still moving. */
const LATELY_MILLISECONDS = 1200;

/** @typedef {{ corner: string, whole: string }} Placement */

class Motion {
  /** @type {Map<Element, Placement> | null} */
  #placements = null;
  /** When each element last changed in any way. @type {Map<Element, number>} */
  #changes = new Map();
  /** Those that are new or have changed place, and not only size. @type {WeakSet<Element>} */
  #shifted = new WeakSet();
  /** Those that are no longer waited for. @type {Set<Element>} */
  #restless = new Set();
  #stillSince = 0;
  #hasChanged = false;
  hasGivenUp = false;

  /** @returns {void} */
  beginWait() {
    this.look();
    this.#changes.clear();
    [this.#stillSince, this.#hasChanged, this.hasGivenUp] = [performance.now(), false, false];
  }

  /**
   * Whether anything has changed since the last look. An element that is replaced by its like is no change.
   * @returns {boolean}
   */
  look() {
    const [before, now] = [this.#placements, performance.now()];
    this.#placements = new Map();
    for (const element of everyMatch(":not(svg *)")) {
      const { x, y, width, height } = placeOf(element);
      if (width > 0 || height > 0)
        this.#placements.set(element, { corner: `${x} ${y}`, whole: `${x} ${y} ${width} ${height}` });
    }
    if (before === null) return false;
    const known = new Set([...before.values()].map(({ whole }) => whole));
    let hasChanged = this.#placements.size < before.size && this.#restless.size === 0;
    for (const [element, { corner, whole }] of this.#placements) {
      const old = before.get(element);
      if (old ? old.whole === whole : known.has(whole)) continue;
      this.#changes.set(element, now);
      if (old?.corner !== corner) this.#shifted.add(element);
      hasChanged ||= !this.#restless.has(element);
    }
    if (hasChanged) [this.#stillSince, this.#hasChanged] = [now, true];
    return hasChanged;
  }

  /** @returns {boolean} */
  hasRested() {
    const kind = !this.#hasChanged ? "unchanged" : askHooks("is-ticking") ? "ticking" : "changed";
    return (!this.#hasChanged && !hasScripts()) || performance.now() - this.#stillSince >= REST_MILLISECONDS[kind];
  }

  /**
   * Stops waiting for what has changed lately.
   * @returns {void}
   */
  giveUp() {
    this.hasGivenUp = true;
    for (const [element, time] of this.#changes)
      if (performance.now() - time < LATELY_MILLISECONDS) this.#restless.add(element);
  }

  /**
   * What to set aside. That is not a parent that only grows with its child, nor one with something still in it.
   * @returns {Set<Element>}
   */
  moving() {
    if (this.#restless.size === 0) return new Set();
    const [holdsStill, holdsRestless] = [new Set(), new Set()];
    for (const element of this.#placements?.keys() ?? []) {
      const holders = this.#restless.has(element) ? holdsRestless : holdsStill;
      for (const ancestor of lineageOf(element)) {
        if (holders.has(ancestor)) break;
        if (ancestor !== element) holders.add(ancestor);
      }
    }
    const moves = (/** @type {Element} */ it) =>
      !holdsStill.has(it) && (this.#shifted.has(it) || !holdsRestless.has(it));
    return new Set([...this.#restless].filter((it) => this.#placements?.has(it) && moves(it)));
  }
}

/**
 * Takes each animation to its end. One that has none, like a spinner, goes back to its start.
 * @returns {void}
 */
function endAnimations() {
  for (const animation of everyRoot().flatMap((root) => root.getAnimations())) {
    try {
      animation.finish();
    } catch {
      animation.cancel();
    }
  }
}
