// The switch that opens all of a page's Python, and the folds that a link has to open.
(() => {
  "use strict";
  const { store } = book;
  const codeFolds = () => document.querySelectorAll(".cell > details.hide, details.source");

  // It opens every fold around the element.
  book.unfold = (element) => {
    for (let fold = element?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  };

  function followTheAddress() {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const ownFold = target?.querySelector(":scope > .section-fold");
    if (ownFold) ownFold.open = true;
    if (!target?.closest("details:not([open])")) return;
    book.unfold(target);
    target.scrollIntoView();
  }

  async function startSwitch(label) {
    const input = label.querySelector("input");
    const apply = () => codeFolds().forEach((fold) => (fold.open = input.checked));
    input.addEventListener("change", () => {
      apply();
      store.set("settings", "python", input.checked || undefined);
    });
    label.hidden = false;
    await store.loaded;
    if (!store.get("settings", "python")) return;
    input.checked = true;
    apply();
  }

  // Any touch of the explorer lifts the veil too, for a reader who wants no question.
  function veilExplorer(prediction) {
    const explorer = prediction.nextElementSibling?.querySelector(".explorer");
    if (!explorer || location.hash === `#${explorer.id}`) return;
    explorer.classList.add("veiled");
    explorer.dataset.veil = book.say("predictFirst");
    const lift = () => explorer.classList.remove("veiled");
    prediction.addEventListener("toggle", lift, { capture: true });
    for (const event of ["pointerdown", "focusin", "input"]) explorer.addEventListener(event, lift);
  }

  document.querySelectorAll(".prediction").forEach(veilExplorer);
  document.querySelectorAll(".code-switch").forEach(startSwitch);
  addEventListener("hashchange", followTheAddress);
  followTheAddress();
})();
