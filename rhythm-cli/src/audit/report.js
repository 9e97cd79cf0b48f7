// Pointing at a finding lights its boxes, and pointing at a box lights its findings. They can be filtered, and
// chosen by keyboard.

/**
 * @param {Event} event
 * @returns {void}
 */
function light(event) {
  const target = event.target instanceof Element ? event.target.closest("[data-findings]") : null;
  document.querySelectorAll(".lit").forEach((element) => element.classList.remove("lit"));
  if (!(target instanceof HTMLElement)) return;
  const isFinding = target.matches("li");
  const indices = (target.dataset.findings ?? "").split(" ");
  const others = document.querySelectorAll(
    indices.map((index) => `${isFinding ? ".mark" : "li"}[data-findings~="${index}"]`).join(),
  );
  [target, ...others].forEach((element) => element.classList.add("lit"));
  if (!isFinding) others[0]?.scrollIntoView({ block: "nearest" });
  else if (event.type !== "mouseover") others[0]?.scrollIntoView({ block: "center" });
}

for (const type of ["mouseover", "focusin", "click"]) document.addEventListener(type, light);

const findingFilter = /** @type {HTMLInputElement} */ (document.getElementById("filter"));

/** @returns {HTMLElement[]} */
function listedFindings() {
  return [...document.querySelectorAll("li")].filter((item) => !item.hidden);
}

/**
 * Keeps the findings that have every word of the filter, and their marks.
 * @returns {void}
 */
function filterFindings() {
  const words = findingFilter.value.toLowerCase().split(/\s+/);
  const items = [...document.querySelectorAll("li")];
  const marks = [...document.querySelectorAll("div")].filter((it) => it.dataset.findings !== undefined);
  const indicesOf = (/** @type {HTMLElement} */ mark) => (mark.dataset.findings ?? "").split(" ").map(Number);
  const matches = (/** @type {string} */ text) => words.every((word) => text.toLowerCase().includes(word));
  for (const item of items) item.hidden = !matches(item.textContent ?? "");
  for (const mark of marks) mark.hidden = indicesOf(mark).every((index) => items[index].hidden);
  // A finding names only its first few boxes. A mark has a line for each of its own findings.
  for (const mark of marks) {
    const found = indicesOf(mark).filter((_, line) => matches(mark.title.split("\n")[line] ?? ""));
    for (const index of found) items[index].hidden = mark.hidden = false;
  }
  document.body.classList.toggle("filtered", findingFilter.value.trim() !== "");
  const count = findingFilter.value.trim() ? `${listedFindings().length} of ${items.length}` : "";
  document.querySelector("output")?.replaceChildren(count);
}

/**
 * @param {KeyboardEvent} event
 * @returns {void}
 */
function chooseFinding(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const items = listedFindings();
  const at = items.findIndex((item) => item === document.activeElement);
  if (event.key === "ArrowDown" && items.length > 0) items[at + 1]?.focus();
  else if (event.key === "ArrowUp" && at >= 0) (items[at - 1] ?? findingFilter).focus();
  else if (event.key === "/" && event.target !== findingFilter) findingFilter.focus();
  else if (event.key === "Enter" && at >= 0) showNextMark(items[at]);
  else return;
  event.preventDefault();
}

/**
 * @param {HTMLElement} finding
 * @returns {void}
 */
function showNextMark(finding) {
  const marks = document.querySelectorAll(`.mark[data-findings~="${finding.dataset.findings}"]`);
  finding.dataset.turn = String((Number(finding.dataset.turn ?? 0) + 1) % Math.max(marks.length, 1));
  marks[Number(finding.dataset.turn)]?.scrollIntoView({ block: "center" });
}

findingFilter.addEventListener("input", filterFindings);
document.addEventListener("keydown", chooseFinding);
