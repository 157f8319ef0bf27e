// Fits wide content to a narrow screen. An equation shrinks, down to a size that can still be
// read. Whatever then still scrolls sideways in its own box is made reachable by keyboard.
(() => {
  "use strict";
  const SMALLEST = 0.68;
  const scrolls = (element) => element.scrollWidth > element.clientWidth + 1;

  function fit(root) {
    const equations = [...root.querySelectorAll(".equation .math")].filter((e) => e.checkVisibility?.() ?? true);
    equations.forEach((equation) => (equation.style.fontSize = ""));
    // All are measured before any is changed, so that the page is laid out once.
    const scales = equations.map((e) => (scrolls(e) ? (0.98 * e.clientWidth) / e.scrollWidth : 1));
    equations.forEach((equation, i) => {
      if (scales[i] < 1) equation.style.fontSize = `${Math.max(scales[i], SMALLEST)}em`;
    });
    const boxes = root.querySelectorAll(".cell_output .output, .pst-scrollable-table-container");
    [...equations, ...boxes].filter(scrolls).forEach((element) => (element.tabIndex = 0));
  }

  book.fit = fit;
  const fitPage = () => fit(document);
  addEventListener("load", () => window.MathJax?.startup?.promise.then(() => document.fonts.ready).then(fitPage));
  addEventListener("resize", fitPage);
  // Many folds may open at once, and one fitting serves them all.
  let pending;
  document.addEventListener("toggle", () => {
    cancelAnimationFrame(pending);
    pending = requestAnimationFrame(fitPage);
  }, true);
})();
