// `--full-page`: scrolling through the page as a person would, and then laying all of it out at once.

/** Of a screenful. Stops overlap, for what is revealed only once all of it shows. */
const STRIDE = 2 / 3;
/** How long a stop waits for the timer of a throttled scroll handler. */
const LONGEST_STOP_MILLISECONDS = 400;

class Sweep {
  #main = mainScroller();
  #scroller = this.#main ?? windowScroller();
  /** The main scroller and then the window, each with the height that it had when this pass began. */
  #legs = [...new Set([this.#scroller, windowScroller()])].map((element) => ({
    element,
    position: 0,
    end: unshadowed(element).scrollHeight,
  }));
  #hasScripts = hasScripts();
  #wrappers = this.#hasScripts ? Wrapper.all() : [];
  rows = new Rows(this.#scroller);
  /** What did not show at the top, and its attributes if it has shown since. @type {Map<Element, Attr[] | null>} */
  #hidden = new Map(everyMatch("*").flatMap((it) => (!isPainted(it) && isDisplayed(it) ? [[it, null]] : [])));

  #nextLeg() {
    return this.#legs.find(({ element, position, end }) => position + unshadowed(element).clientHeight < end);
  }

  /** @returns {boolean} */
  hasFurtherToGo() {
    return this.#hasScripts && this.#nextLeg() !== undefined;
  }

  /** @returns {Promise<void>} */
  async advance() {
    const leg = this.#nextLeg();
    if (!leg) return;
    const scroller = unshadowed(leg.element);
    leg.position += Math.max(1, scroller.clientHeight * STRIDE);
    if (leg.element === this.#main) scroller.scrollIntoView({ block: "nearest", behavior: "instant" });
    scroller.scrollTo({ top: leg.position, behavior: "instant" });
    const start = performance.now();
    do await letPageRun();
    while (askHooks("has-timer-due") && performance.now() - start < LONGEST_STOP_MILLISECONDS);
    endAnimations();
    for (const [element, known] of this.#hidden) {
      if (known !== null || !isPainted(element)) continue;
      this.#hidden.set(
        element,
        [...unshadowed(element).attributes].map((it) => /** @type {Attr} */ (it.cloneNode())),
      );
    }
    this.#look();
  }

  /** @returns {void} */
  #look() {
    this.rows.look(scrollY + (this.#main ? unshadowed(this.#main).scrollTop : 0));
    for (const wrapper of this.#wrappers) wrapper.look();
  }

  /**
   * Whether the page has grown, and so needs another pass.
   * @returns {boolean}
   */
  extend() {
    this.#look();
    const hasGrown = this.#legs.some(({ element, end }) => unshadowed(element).scrollHeight > end + 1);
    for (const leg of this.#legs) leg.end = unshadowed(leg.element).scrollHeight;
    return hasGrown;
  }

  /**
   * False if it was there already.
   * @returns {boolean}
   */
  returnToTop() {
    const wasAway = scrollX !== 0 || scrollY !== 0 || unshadowed(this.#scroller).scrollTop !== 0;
    unshadowed(this.#scroller).scrollTo({ top: 0, behavior: "instant" });
    scrollTo({ left: 0, top: 0, behavior: "instant" });
    return wasAway;
  }

  /**
   * Back at the top: shows again what a scroll handler revealed below the fold and has since hidden, and unfolds.
   * @returns {boolean} Whether anything changed.
   */
  layOutAll() {
    const carriers = this.#wrappers.filter((it) => it.hasCarried);
    for (const wrapper of carriers) wrapper.unfold();
    let hasRevealed = carriers.length > 0;
    const holders = new Set(lineageOf(this.#scroller));
    for (const [element, attributes] of this.#hidden) {
      const isBelowFold = () => placeOf(element).top >= windowScroller().clientHeight / 2;
      const isFixed = () =>
        [...lineageOf(element)].some((it) => getComputedStyle(it).position === "fixed" && !holders.has(it));
      if (attributes === null || isPainted(element) || !isBelowFold() || isFixed()) continue;
      hasRevealed = true;
      for (const attribute of attributes.filter(({ name }) => /^(class|style|data-.*)$/.test(name))) {
        unshadowed(element).setAttribute(attribute.name, attribute.value);
      }
    }
    if (this.#scroller === windowScroller()) return hasRevealed;
    unfold(this.#scroller);
    return true;
  }
}
