// The steps of a visit, which the command calls one by one. They run apart from the page's scripts, after the collector.

/** @typedef {{ select: string | null, within: string | null, waitFor: string | null, isFullPage: boolean, needsBoxes: boolean }} Errand */

/** A page that will leave by itself within this many seconds is only on the way. */
const LONGEST_REFRESH_SECONDS = 3;

class Steps {
  #motion = new Motion();
  /** @type {Sweep | null} */
  #sweep = null;

  /** @param {Errand} request */
  constructor(request) {
    this.request = request;
  }

  /**
   * Waits until the document is parsed and its deferred scripts have run.
   * @returns {Promise<void>}
   */
  async load() {
    const { select, within, waitFor } = this.request;
    for (const selector of [select, within, waitFor]) {
      try {
        if (selector !== null) document.createDocumentFragment().querySelector(selector);
      } catch {
        throw new Error(`\`${selector}\` is not a CSS selector`);
      }
    }
    const timing = () =>
      /** @type {PerformanceNavigationTiming | undefined} */ (performance.getEntriesByType("navigation")[0]);
    while (document.readyState !== "complete" && !timing()?.domContentLoadedEventEnd)
      await new Promise((it) => setTimeout(it, 5));
    const status = timing()?.responseStatus ?? 0;
    if (status >= 400) throw new Error(`the server answered with HTTP status ${status}`);
    if (location.protocol === "chrome-error:") throw new Error("the browser could not show it, or where it leads");
  }

  /**
   * Whether what `--wait-for` names shows, after a moment.
   * @returns {Promise<boolean>}
   */
  async isShown() {
    const { waitFor } = this.request;
    if (waitFor === null || everyMatch(waitFor).some(isDisplayed)) return true;
    return new Promise((resolve) => setTimeout(resolve, 25, false));
  }

  /** @returns {void} */
  beginWait() {
    prepareToMeasure(this.request);
    this.#motion.beginWait();
  }

  /**
   * @param {boolean} isLoadOverdue The `load` event will not come, as a request has been abandoned.
   * @returns {Promise<boolean>}
   */
  async isAtRest(isLoadOverdue) {
    const isLoaded = isLoadOverdue || (document.readyState === "complete" && document.fonts.status === "loaded");
    const hasWorkDue = () => askHooks("has-timer-due") || askHooks("has-work-due");
    const hadWorkDue = hasWorkDue();
    const isIdle = await letPageRun();
    prepareToMeasure(this.request);
    const hasChanged = this.#motion.look();
    const refresh = document.querySelector("meta[http-equiv=refresh i][content*=url i]")?.getAttribute("content");
    const isLeaving = parseFloat(refresh ?? "") <= LONGEST_REFRESH_SECONDS;
    const isBusy = !isLoaded || !isIdle || hadWorkDue || hasWorkDue() || isLeaving;
    return !isBusy && !hasChanged && this.#motion.hasRested();
  }

  /** @returns {void} */
  giveUp() {
    this.#motion.giveUp();
  }

  /**
   * Since it was read.
   * @returns {boolean}
   */
  hasMoved() {
    return this.#motion.look() && !this.#motion.hasGivenUp;
  }

  /** @returns {boolean} */
  canScrollOn() {
    return (this.#sweep ??= new Sweep()).hasFurtherToGo();
  }

  /** @returns {Promise<void>} */
  async scrollOn() {
    await this.#sweep?.advance();
  }

  /** @returns {boolean} */
  hasGrown() {
    return this.#sweep?.extend() ?? false;
  }

  /** @returns {boolean} */
  returnToTop() {
    return this.#sweep?.returnToTop() ?? false;
  }

  /** @returns {boolean} */
  layOutAll() {
    return this.#sweep?.layOutAll() ?? false;
  }

  /** @returns {object} What `reading.rs` takes. */
  read() {
    const { select, within, isFullPage, needsBoxes } = this.request;
    const grids = within === null ? [] : everyMatch(within).filter((it) => isDisplayed(it) && placeOf(it).width > 0);
    if (within !== null && grids.length === 0) throw new Error(`--within: no element that shows matches \`${within}\``);
    if (select !== null && everyMatch(select).length === 0)
      throw new Error(`--select: no element matches \`${select}\``);
    this.#motion.look();
    if (this.#motion.hasGivenUp) this.#motion.giveUp();
    const moving = this.#motion.moving();

    const { clientWidth: width, clientHeight: height, scrollWidth, scrollHeight } = windowScroller();
    const visible = { left: 0, top: 0, right: width, bottom: isFullPage ? Math.max(height, scrollHeight) : height };
    const areas = grids.length > 0 ? grids.map(placeOf) : [{ ...visible, top: -scrollY }];
    const { trees, frames } = needsBoxes
      ? collect({ select, grids, moving, isFullPage })
      : { trees: areas.map(() => []), frames: 0 };
    for (const found of trees.flat()) found.clip = intersection(found.clip, visible);

    // A page overflows towards its end, and a picture is placed from the top left of all that overflow.
    const { direction, writingMode } = getComputedStyle(document.body ?? document.documentElement);
    const isVertical = writingMode !== "horizontal-tb";
    const startsAtRight = isVertical ? writingMode.endsWith("-rl") : direction === "rtl";
    const startsAtFoot = isVertical && (direction === "rtl") !== (writingMode === "sideways-lr");
    const [x, y] = [
      scrollX + (startsAtRight ? scrollWidth - width : 0),
      scrollY + (startsAtFoot ? scrollHeight - height : 0),
    ];
    return {
      address: location.href,
      window: { width, height },
      visible,
      clip: { x, y, width, height: visible.bottom },
      grids: areas.map(({ left, top, right, bottom }) => ({ left, top, right, bottom })),
      isRtl: (grids[0] ? getComputedStyle(grids[0]).direction : direction) === "rtl",
      runsSideways: isVertical && scrollWidth > width + 1,
      isZoomedOut: (visualViewport?.scale ?? 1) !== 1,
      isMoving: moving.size > 0,
      pending: {
        timer: askHooks("has-timer"),
        newTimer: askHooks("has-new-timer"),
        frameLoop: askHooks("has-frame-loop"),
        worker: askHooks("has-silent-worker"),
      },
      hasLostRows: this.#sweep?.rows.areLost() ?? false,
      frames,
      trees,
    };
  }
}

/**
 * Takes out of the page what comes only from how it is looked at.
 * @param {Errand} request
 * @returns {void}
 */
function prepareToMeasure({ isFullPage }) {
  // rhythm-web's overlays would be audited as pictures, and show as a second grid.
  document.querySelectorAll(":root > canvas[data-rhythm]").forEach((overlay) => overlay.remove());
  const elements = everyMatch("*");
  // Reading all styles before writing any spares the browser a pass for each.
  const styled = elements.map((element) => {
    const { scrollbarGutter, contentVisibility, contain } = getComputedStyle(element);
    return { element, scrollbarGutter, contentVisibility, contain };
  });
  for (const { element, scrollbarGutter, contentVisibility, contain } of styled) {
    // There are no scrollbars, so none needs room.
    if (scrollbarGutter.startsWith("stable")) forceStyle(element, { "scrollbar-gutter": "auto" });
    if (!isFullPage) continue;
    // As it is once it has come into view.
    if (contentVisibility === "auto")
      forceStyle(element, {
        "content-visibility": "visible",
        contain: /size|strict/.test(contain) ? "strict" : "content",
      });
    if ((element instanceof HTMLImageElement || element instanceof HTMLIFrameElement) && element.loading === "lazy")
      element.loading = "eager";
  }
  endAnimations();
}
