// Runs among the page's own scripts and before them, unlike the rest. It adds no name to the page: the other scripts ask
// it a question by firing an event, and it cancels the event to say yes.

/** How long a timer, or a loop of animation frames, is waited for. */
const MOST_MILLISECONDS = 1500;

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
  const [MOST_ROUNDS, LONGEST_TICK] = [3, 500];
  // A longer one ends a session or empties a cache.
  const LONGEST_NOTED = 10_000;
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
        if (typeof callback !== "function" || delay > LONGEST_NOTED) return Reflect.apply(set, self, given);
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
  answer("has-timer", () => timers.size > 0);
  answer("has-new-timer", () => [...timers.values()].some(({ likeness }) => !rounds.has(likeness)));
}

/**
 * Knows whether a script asks for frame after frame. It must run before the timers are hooked.
 * @returns {void}
 */
function hookFrames() {
  const FEWEST_ROUNDS = 2;
  const [later, now] = [setTimeout.bind(window), performance.now.bind(performance)];
  /** @typedef {{ start: number, age: number, rounds: number }} Loop */
  /** @type {Map<number, Loop>} */
  const asked = new Map();
  /** Whose frame this is. That outlasts the callback, which may only resolve a promise. @type {Loop | null} */
  let running = null;
  window.requestAnimationFrame = new Proxy(requestAnimationFrame, {
    apply(ask, self, given) {
      const [callback] = given;
      if (typeof callback !== "function") return Reflect.apply(ask, self, given);
      const { start, age, rounds } = running ?? { start: now(), age: 0, rounds: 0 };
      const fire = (/** @type {number} */ time) => {
        asked.delete(id);
        if (!running) later(() => (running = null));
        running = { start, age: now() - start, rounds: rounds + 1 };
        callback(time);
      };
      /** @type {number} */
      const id = Reflect.apply(ask, self, [fire]);
      asked.set(id, { start, age, rounds });
      return id;
    },
  });
  window.cancelAnimationFrame = new Proxy(cancelAnimationFrame, {
    apply(cancel, self, given) {
      asked.delete(Number(given[0]));
      return Reflect.apply(cancel, self, given);
    },
  });
  const loops = () => [...asked.values()].filter(({ rounds }) => rounds >= FEWEST_ROUNDS);
  answer("has-work-due", () => loops().some(({ age }) => age <= MOST_MILLISECONDS));
  answer("has-frame-loop", () => loops().length > 0);
}

/**
 * Knows whether a worker has yet to answer, since it was started or sent a message.
 * @returns {void}
 */
function hookWorkers() {
  const LONGEST_WAIT = 2500;
  const now = performance.now.bind(performance);
  /** @type {Map<Worker, number>} */
  const silentSince = new Map();
  const { prototype } = Worker;
  window.Worker = new Proxy(Worker, {
    construct(Original, given, newTarget) {
      const worker = Reflect.construct(Original, given, newTarget);
      silentSince.set(worker, now());
      for (const event of ["message", "error"]) worker.addEventListener(event, () => silentSince.delete(worker));
      return worker;
    },
  });
  prototype.postMessage = new Proxy(prototype.postMessage, {
    apply(post, worker, given) {
      if (!silentSince.has(worker)) silentSince.set(worker, now());
      return Reflect.apply(post, worker, given);
    },
  });
  prototype.terminate = new Proxy(prototype.terminate, {
    apply(terminate, worker, given) {
      silentSince.delete(worker);
      return Reflect.apply(terminate, worker, given);
    },
  });
  answer("has-work-due", () => [...silentSince.values()].some((time) => now() - time < LONGEST_WAIT));
  answer("has-silent-worker", () => silentSince.size > 0);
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
