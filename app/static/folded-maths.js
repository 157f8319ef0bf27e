// Most of a page's maths is in closed solutions and hidden forms. It is typeset when it is shown,
// so that a long page is ready sooner. This must run before MathJax does.
(() => {
  "use strict";
  const FOLDED = "details:not([open]) > :not(summary), section[hidden]";
  const shown = [];
  for (const maths of document.querySelectorAll(".math")) {
    if (maths.closest(FOLDED)) maths.classList.add("waiting");
    else shown.push(maths);
  }
  window.MathJax.startup = { elements: shown };

  function typesetIfWaiting(part) {
    if (part.querySelector(".math.waiting")) book.typeset(part);
  }

  document.addEventListener("toggle", ({ target }) => target.open && typesetIfWaiting(target), true);
  document.addEventListener("book-shown", ({ target }) => typesetIfWaiting(target));
})();
