// `--full-page`: scrolling through the page as a person would, and then laying all of it out at once.

/** Of a screenful. Stops overlap, for what is revealed only once all of it shows. */
const STRIDE = 2 / 3;
/** How long a stop waits for the timer of a throttled scroll handler. */
const LONGEST_STOP_MILLISECONDS = 400;

/**
 * The element that scrolls in the window's place, as in an app with a fixed bar or sidebar.
 * @returns {Element | undefined}
 */
function mainScroller() {
  const { clientWidth, clientHeight, scrollHeight } = windowScroller();
  const root = document.documentElement;
  const windowTravel = scrollHeight - clientHeight;
  const travel = (/** @type {Element} */ it) => unshadowed(it).scrollHeight - unshadowed(it).clientHeight;
  const shareOfWindow = (/** @type {Element} */ element) => {
    const { left, top, right, bottom } = placeOf(element);
    const [width, height] = [
      Math.min(right, clientWidth) - Math.max(left, 0),
      Math.min(bottom, clientHeight) - Math.max(top, 0),
    ];
    return (Math.max(width, 0) * Math.max(height, 0)) / (clientWidth * clientHeight);
  };
  // A margin or a footer can leave the window a little to scroll too.
  if (windowTravel > clientHeight / 2) return undefined;
  const scrolls = (/** @type {Element} */ it) =>
    travel(it) > 1 && /auto|scroll/.test(getComputedStyle(it).overflowY) && isPainted(it);
  // The body's overflow is the window's, unless the root has its own.
  const isWindows = (/** @type {Element} */ it) =>
    it === root || (it === document.body && getComputedStyle(root).overflow === "visible");
  const isMain = (/** @type {Element} */ it) =>
    shareOfWindow(it) >= (unshadowed(it).matches("main, [role=main]") ? 0.1 : 0.3);
  const scrollers = everyMatch(":not(textarea, select)").filter((it) => scrolls(it) && !isWindows(it) && isMain(it));
  return scrollers.sort((a, b) => shareOfWindow(b) - shareOfWindow(a))[0];
}

/**
 * Makes `scroller` as tall as its content, and all around it taller by as much. The window keeps its size, so `vh` and
 * media queries keep their values.
 * @param {Element} scroller
 * @returns {void}
 */
function unfold(scroller) {
  const extra = unshadowed(scroller).scrollHeight - unshadowed(scroller).clientHeight;
  const heightOf = (/** @type {Element} */ it) => parseFloat(getComputedStyle(it).height);
  const measured = (/** @type {Element} */ element) => ({ element, height: heightOf(element) });
  const content = [...unshadowed(scroller).children].flatMap((it) =>
    it instanceof HTMLSlotElement ? it.assignedElements() : [it],
  );
  const [holders, children] = [[...lineageOf(scroller)].map(measured), content.map(measured)];
  for (const { element, height } of holders.filter(({ height }) => Number.isFinite(height))) {
    const isRoot = element === document.documentElement;
    const { position } = getComputedStyle(element);
    forceStyle(element, {
      "min-height": `${(isRoot ? Math.max(height, windowScroller().clientHeight) : height) + extra}px`,
    });
    if (position === "fixed") forceStyle(element, { position: "absolute" });
    // So that a footer which is placed at the window's foot goes to the page's.
    if (isRoot && position === "static") forceStyle(element, { position: "relative" });
  }
  // A height in percent would grow with the scroller.
  for (const { element, height } of children.filter((it) => Math.abs(heightOf(it.element) - it.height) > 0.5)) {
    forceStyle(element, { "min-height": `${height}px`, "max-height": `${height}px` });
  }
}

class Sweep {
  #scroller = mainScroller() ?? windowScroller();
  #position = 0;
  #end = unshadowed(this.#scroller).scrollHeight;
  /** What did not show at the top, and its attributes if it has shown since. @type {Map<Element, Attr[] | null>} */
  #hidden = new Map(everyMatch("*").flatMap((it) => (!isPainted(it) && isDisplayed(it) ? [[it, null]] : [])));

  /**
   * False at the end that the page had when this pass began.
   * @returns {Promise<boolean>}
   */
  async advance() {
    const screenful = unshadowed(this.#scroller).clientHeight;
    if (!hasScripts() || this.#position + screenful >= this.#end) return false;
    this.#position += Math.max(1, screenful * STRIDE);
    this.#scrollTo(this.#position);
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
    return true;
  }

  /**
   * Whether the page has grown, and so needs another pass.
   * @returns {boolean}
   */
  extend() {
    const [before, after] = [this.#end, unshadowed(this.#scroller).scrollHeight];
    this.#end = after;
    return after > before + 1;
  }

  /**
   * False if it was there already.
   * @returns {boolean}
   */
  returnToTop() {
    const wasAway = scrollX !== 0 || scrollY !== 0 || unshadowed(this.#scroller).scrollTop !== 0;
    this.#scrollTo(0);
    scrollTo({ left: 0, top: 0, behavior: "instant" });
    return wasAway;
  }

  /**
   * Back at the top: shows again what a scroll handler revealed below the fold and has since hidden, and unfolds.
   * @returns {boolean} Whether anything changed.
   */
  layOutAll() {
    let hasRevealed = false;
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

  /** @param {number} top */
  #scrollTo(top) {
    unshadowed(this.#scroller).scrollTo({ top, behavior: "instant" });
  }
}
