// Shows what a symbol or a cited equation means, on a hover or a tap. It reads each symbol's LaTeX,
// so it must run before MathJax does.
(() => {
  "use strict";
  const { symbols, equations } = book.meanings;
  const GAP_PX = 8;
  const card = book.make("div", { className: "meaning", role: "tooltip", hidden: true });
  const meaningOf = new Map();
  let shownFor;

  for (const maths of document.querySelectorAll("article span.math")) {
    const symbol = maths.textContent.slice(2, -2).trim();
    if (Object.hasOwn(symbols, symbol) && !maths.closest("label, summary, a")) meaningOf.set(maths, symbols[symbol]);
  }
  for (const link of document.querySelectorAll('article a[href*="#equation-"]')) {
    const meaning = equations[link.hash.slice(1)];
    if (meaning) meaningOf.set(link, meaning);
  }

  function place(target) {
    const { left, top, bottom, width } = target.getBoundingClientRect();
    const room = document.documentElement.clientWidth - card.offsetWidth - GAP_PX;
    const fitsBelow = bottom + card.offsetHeight + GAP_PX < innerHeight;
    card.style.left = `${Math.max(GAP_PX, Math.min(left + (width - card.offsetWidth) / 2, room))}px`;
    card.style.top = `${fitsBelow ? bottom + GAP_PX : top - card.offsetHeight - GAP_PX}px`;
  }

  async function show(target) {
    shownFor = target;
    card.innerHTML = meaningOf.get(target);
    card.hidden = false;
    place(target);
    await book.typeset(card);
    if (shownFor === target) place(target);
  }

  function hide() {
    shownFor = undefined;
    card.hidden = true;
  }

  for (const target of meaningOf.keys()) {
    let isFirstTap = false;
    target.classList.add("has-meaning");
    target.addEventListener("pointerenter", ({ pointerType }) => pointerType === "mouse" && show(target));
    target.addEventListener("pointerleave", ({ pointerType }) => pointerType === "mouse" && hide());
    target.addEventListener("pointerdown", ({ pointerType }) => (isFirstTap = pointerType !== "mouse" && shownFor !== target));
    target.addEventListener("focus", () => target.matches(":focus-visible") && show(target));
    target.addEventListener("blur", hide);
    // A first tap on a link shows its equation, and a second one goes there.
    target.addEventListener("click", (event) => {
      if (!isFirstTap) return hide();
      isFirstTap = false;
      event.preventDefault();
      show(target);
    });
  }

  document.querySelector("main").append(card);
  document.addEventListener("pointerdown", ({ target }) => shownFor?.contains(target) || hide());
  document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  addEventListener("scroll", () => shownFor && place(shownFor), { passive: true });
})();
