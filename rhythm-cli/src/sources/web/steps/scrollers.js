// `--full-page`: what scrolls in the window's place, and laying all of it out at once.

/** @param {Element} element */
const travelOf = (element) => unshadowed(element).scrollHeight - unshadowed(element).clientHeight;

/** @param {Element} element */
const isPinned = (element) => /fixed|sticky/.test(getComputedStyle(element).position);

/**
 * The element that scrolls in the window's place, as in an app with a fixed bar or sidebar.
 * @returns {Element | undefined}
 */
function mainScroller() {
  const { clientWidth, clientHeight } = windowScroller();
  const root = document.documentElement;
  // A margin or a footer can leave the window a little to scroll too.
  const isLongPage = travelOf(windowScroller()) > clientHeight / 2;
  const shareOfWindow = (/** @type {Element} */ element) => {
    const { left, top, right, bottom } = placeOf(element);
    const [width, height] = [
      Math.min(right, clientWidth) - Math.max(left, 0),
      isLongPage ? Math.min(bottom - top, clientHeight) : Math.min(bottom, clientHeight) - Math.max(top, 0),
    ];
    return (Math.max(width, 0) * Math.max(height, 0)) / (clientWidth * clientHeight);
  };
  const scrolls = (/** @type {Element} */ it) =>
    travelOf(it) > 1 && /auto|scroll/.test(getComputedStyle(it).overflowY) && isPainted(it);
  // The body's overflow is the window's, unless the root has its own.
  const isWindows = (/** @type {Element} */ it) =>
    it === root || (it === document.body && getComputedStyle(root).overflow === "visible");
  const isMain = (/** @type {Element} */ it) => {
    if (unshadowed(it).matches("main, [role=main]")) return shareOfWindow(it) >= 0.1;
    // What is pinned over a long page is a drawer or a dialog.
    return isLongPage ? shareOfWindow(it) >= 0.5 && ![...lineageOf(it)].some(isPinned) : shareOfWindow(it) >= 0.3;
  };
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
  const extra = travelOf(scroller);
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

/** A smooth-scrolling library keeps the page in a fixed wrapper, and moves it there as the window scrolls. */
class Wrapper {
  #topsAtStart;
  hasCarried = false;

  /** @param {Element} element */
  constructor(element) {
    this.element = element;
    this.#topsAtStart = this.#tops();
  }

  /** @returns {Wrapper[]} Each that may be one. */
  static all() {
    const { clientHeight } = windowScroller();
    const holdsMore = (/** @type {Element} */ it) =>
      placeOf(it).height >= clientHeight / 2 && unshadowed(it).scrollHeight > clientHeight;
    const fixed = everyMatch("*").filter((it) => getComputedStyle(it).position === "fixed" && holdsMore(it));
    return fixed.map((it) => new Wrapper(it));
  }

  /** @returns {number[]} */
  #tops() {
    return [this.element, ...unshadowed(this.element).children].map((it) => placeOf(it).top);
  }

  /**
   * Notes whether what it holds has gone up with the page. It may lag, but a parallax backdrop goes much less far.
   * @returns {void}
   */
  look() {
    const hasFollowed = (/** @type {number} */ top, /** @type {number} */ index) =>
      (this.#topsAtStart[index] ?? top) - top > scrollY * 0.8;
    this.hasCarried ||= scrollY > 0 && this.#tops().some(hasFollowed);
  }

  /** @returns {void} */
  unfold() {
    forceStyle(this.element, { position: "absolute", "min-height": `${unshadowed(this.element).scrollHeight}px` });
  }
}
