// Pointing at a finding lights its boxes, and pointing at a box lights its findings.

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
  const others = document.querySelectorAll(indices.map((index) => `${isFinding ? ".mark" : "li"}[data-findings~="${index}"]`).join());
  [target, ...others].forEach((element) => element.classList.add("lit"));
  if (!isFinding) others[0]?.scrollIntoView({ block: "nearest" });
  else if (event.type !== "mouseover") others[0]?.scrollIntoView({ block: "center" });
}

for (const type of ["mouseover", "focusin", "click"]) document.addEventListener(type, light);
