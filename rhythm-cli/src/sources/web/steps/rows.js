// `--full-page`: what shows only while it is scrolled to.

/** Fewer may be a notice, such as "Loading", that has done its job. */
const FEWEST_LOST_ROWS = 3;

/** Knows whether the page takes away what scrolling drew, as a virtualised list does. */
class Rows {
  /** By place. @type {Map<string, { element: Element, content: string, edges: Edges }>} */
  #seen = new Map();
  #hasChanged = false;
  #observer = new MutationObserver(() => (this.#hasChanged = true));
  #holders;

  /** @param {Element} scroller */
  constructor(scroller) {
    this.#holders = new Set(lineageOf(scroller));
    for (const root of everyRoot())
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  /** @param {Element} element */
  static #contentOf = (element) => `${unshadowed(element).getAttribute("src")} ${unshadowed(element).textContent}`;

  /** @returns {Element[]} */
  static #all() {
    const hasWords = (/** @type {Node} */ it) => it instanceof Text && /\S/.test(it.data);
    const isContent = (/** @type {Element} */ it) =>
      unshadowed(it).matches(`${PICTURE_ELEMENTS}, ${CONTROL_ELEMENTS}`) ||
      [...unshadowed(it).childNodes].some(hasWords);
    return everyMatch(":not(svg *)").filter((it) => isContent(it) && isPainted(it));
  }

  /**
   * @param {number} scrolled How far the page is from its top.
   * @returns {void}
   */
  look(scrolled) {
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    for (const element of Rows.#all()) {
      const { left, top, right, bottom } = placeOf(element);
      const place = `${Math.round(left)} ${Math.round(top + scrolled)}`;
      if (this.#seen.has(place)) continue;
      if ([...lineageOf(element)].some((it) => !this.#holders.has(it) && isPinned(it))) continue;
      const edges = { left, top: top + scrolled, right, bottom: bottom + scrolled };
      this.#seen.set(place, { element, content: Rows.#contentOf(element), edges });
    }
  }

  /**
   * Back at the top: whether some have gone, or been used again for others, and left their places empty.
   * @returns {boolean}
   */
  areLost() {
    const gone = [...this.#seen.values()].filter(
      ({ element, content }) => !isPainted(element) || Rows.#contentOf(element) !== content,
    );
    const filled = gone.length > 0 ? Rows.#all().map(placeOf) : [];
    const tops = new Set();
    for (const { edges } of gone) {
      if (!isMoreThanAPixel(edges) || filled.some((it) => isMoreThanAPixel(intersection(edges, it)))) continue;
      if (tops.add(Math.round(edges.top)).size >= FEWEST_LOST_ROWS) return true;
    }
    return false;
  }
}
