// A line of maths, a table or code that scrolls sideways must be reachable by keyboard.
(() => {
  "use strict";
  const wide = ".equation .math, .cell_output .output, .pst-scrollable-table-container, pre";

  function markScrollers() {
    for (const element of document.querySelectorAll(wide)) {
      if (element.scrollWidth > element.clientWidth + 1) element.tabIndex = 0;
    }
  }

  addEventListener("load", () => window.MathJax?.startup?.promise.then(markScrollers));
  addEventListener("resize", markScrollers);
  document.addEventListener("toggle", markScrollers, true);
})();
