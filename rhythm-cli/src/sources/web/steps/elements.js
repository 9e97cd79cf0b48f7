// What the steps share: safe ways to the page's elements.

/** @param {Element} element */
const placeOf = (element) => unshadowed(element).getBoundingClientRect();

/** @param {Element} element */
const isDisplayed = (element) => unshadowed(element).checkVisibility();

/** @param {Element} element */
const isPainted = (element) => unshadowed(element).checkVisibility({ opacityProperty: true, visibilityProperty: true });

/**
 * From the element to the root, as they are laid out: through slots and shadow roots.
 * @param {Element} element
 * @returns {Generator<Element>}
 */
function* lineageOf(element) {
  for (let /** @type {Node | null} */ node = element; node instanceof Element;) {
    yield node;
    /** @type {Node | null} */
    const parent = unshadowed(node).assignedSlot ?? unshadowed(node).parentNode;
    node = parent instanceof ShadowRoot ? parent.host : parent;
  }
}

/**
 * The document and its open shadow roots.
 * @returns {(Document | ShadowRoot)[]}
 */
function everyRoot() {
  /** @type {(Document | ShadowRoot)[]} */
  const roots = [document];
  for (const root of roots) {
    for (const { shadowRoot } of root.querySelectorAll("*"))
      if (shadowRoot instanceof ShadowRoot) roots.push(shadowRoot);
  }
  return roots;
}

/**
 * @param {string} selector
 * @returns {Element[]}
 */
const everyMatch = (selector) => everyRoot().flatMap((root) => [...root.querySelectorAll(selector)]);

/**
 * @param {Element} element
 * @param {Record<string, string>} properties
 * @returns {void}
 */
function forceStyle(element, properties) {
  if (!(element instanceof HTMLElement)) return;
  for (const [name, value] of Object.entries(properties))
    unshadowed(element).style.setProperty(name, value, "important");
}

/**
 * Asks hooks.js.
 * @param {"has-timer" | "has-new-timer" | "has-timer-due" | "is-ticking" | "has-work-due" | "has-frame-loop"
 *   | "has-silent-worker" | "is-observing"} question
 * @returns {boolean}
 */
const askHooks = (question) =>
  !EventTarget.prototype.dispatchEvent.call(window, new Event(`rhythm:${question}`, { cancelable: true }));

/** Its client size is the window's, and its scroll size the page's. */
const windowScroller = () => document.scrollingElement ?? document.documentElement;

/** @returns {boolean} */
const hasScripts = () => askHooks("is-observing") || everyMatch("script, [onload], [onscroll]").length > 0;

/**
 * Lets the page draw twice and finish the work that it has queued. False if it is still busy.
 * @returns {Promise<boolean>}
 */
async function letPageRun() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return new Promise((resolve) => requestIdleCallback(({ didTimeout }) => resolve(!didTimeout), { timeout: 200 }));
}
