// Runs among the page's own scripts and before them, unlike the rest. It adds no name to the page: the other scripts ask
// it a question by firing an event, and it cancels the event to say yes.

/**
 * @param {string} question
 * @param {() => boolean} holds
 * @returns {void}
 */
function answer(question, holds) {
  addEventListener(`rhythm:${question}`, (event) => holds() && event.preventDefault());
}

/**
 * Knows whether a short timer is about to fire. One that keeps coming back counts only for its first few rounds.
 * @returns {void}
 */
function hookTimers() {
  const [MOST_ROUNDS, MOST_MILLISECONDS, LONGEST_TICK] = [3, 1500, 500];
  const { toString } = Function.prototype;
  /** @type {Map<number, { likeness: string, delay: number, repeats: boolean }>} */
  const timers = new Map();
  /** @type {Map<string, number>} */
  const rounds = new Map();
  for (const name of /** @type {const} */ (["setTimeout", "setInterval"])) {
    window[name] = new Proxy(window[name], {
      apply(set, self, given) {
        const [callback, wait, ...rest] = given;
        const delay = Number(wait) || 0;
        if (typeof callback !== "function" || delay > MOST_MILLISECONDS) return Reflect.apply(set, self, given);
        const timer = {
          likeness: `${delay} ${toString.call(callback).slice(0, 200)}`,
          delay,
          repeats: name === "setInterval",
        };
        const fire = (/** @type {unknown[]} */ ...values) => {
          if (!timer.repeats) timers.delete(id);
          rounds.set(timer.likeness, (rounds.get(timer.likeness) ?? 0) + 1);
          callback.apply(window, values);
        };
        /** @type {number} */
        const id = Reflect.apply(set, self, [fire, wait, ...rest]);
        timers.set(id, timer);
        return id;
      },
    });
  }
  for (const name of /** @type {const} */ (["clearTimeout", "clearInterval"])) {
    window[name] = new Proxy(window[name], {
      apply(clear, self, given) {
        timers.delete(Number(given[0]));
        return Reflect.apply(clear, self, given);
      },
    });
  }
  answer("has-timer-due", () =>
    [...timers.values()].some(({ likeness, delay }) => {
      const round = (rounds.get(likeness) ?? 0) + 1;
      return round <= MOST_ROUNDS && round * delay <= MOST_MILLISECONDS;
    }),
  );
  answer("is-ticking", () => [...timers.values()].some(({ delay }) => delay <= LONGEST_TICK));
}

/**
 * The browser never reports the end of a `no-store` answer that the page does not read, so a copy of it is read.
 * @returns {void}
 */
function hookFetch() {
  const drain = (/** @type {Response} */ response) => {
    if (/no-store/i.test(response.headers.get("Cache-Control") ?? ""))
      response
        .clone()
        .body?.pipeTo(new WritableStream())
        .catch(() => {});
    return response;
  };
  window.fetch = new Proxy(fetch, { apply: (get, self, given) => Reflect.apply(get, self, given).then(drain) });
}

/**
 * An observer never hears that something it has seen has left the window, so a page does not take away what it revealed.
 * @returns {void}
 */
function hookIntersections() {
  let isObserving = false;
  window.IntersectionObserver = new Proxy(IntersectionObserver, {
    construct(Observer, [callback, ...rest], newTarget) {
      isObserving = true;
      const seen = new WeakSet();
      const isNews = (/** @type {IntersectionObserverEntry} */ entry) =>
        entry.isIntersecting ? seen.add(entry.target) : !seen.has(entry.target);
      /** @type {IntersectionObserverCallback} */
      const hear = (entries, observer) => {
        const news = entries.filter(isNews);
        if (news.length > 0) callback.call(observer, news, observer);
      };
      return Reflect.construct(Observer, [typeof callback === "function" ? hear : callback, ...rest], newTarget);
    },
  });
  answer("is-observing", () => isObserving);
}
