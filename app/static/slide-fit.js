// Sets each slide in the largest type that fits, whatever fonts the lecturer's machine has.
// slides.css gives the range. A hidden slide cannot be measured, so each is fitted as it appears.
(() => {
  "use strict";

  const SLACK_PX = 1;
  const WIDE_LAYOUTS = ["across", "squeezed"]; // for equations too long for half a slide

  function overflows(body) {
    const isTooTall = (box) => box.scrollHeight > box.clientHeight + SLACK_PX;
    const isTooWide = (box) => box.scrollWidth > box.clientWidth + SLACK_PX;
    const boxes = [body, ...body.querySelectorAll(".words, .shown, div.math, ul")];
    return isTooTall(body) || boxes.some(isTooWide);
  }

  function findSize(body) {
    const limit = (name) => parseFloat(getComputedStyle(body).getPropertyValue(name));
    const smallest = limit("--smallest");
    for (let size = limit("--largest"); size >= smallest; size -= 1) {
      body.style.fontSize = `${size}px`;
      if (!overflows(body)) return true;
    }
    return false;
  }

  // The scale that a layout leaves for the figure, or 0 if the words do not fit in it.
  function tryLayout(slide, layout) {
    slide.classList.remove(...WIDE_LAYOUTS);
    slide.classList.add(layout);
    return findSize(slide.querySelector(".body")) ? slide.querySelector("svg").getScreenCTM().a : 0;
  }

  function fit() {
    const slide = Reveal.getCurrentSlide();
    if (!slide) return;
    slide.classList.remove(...WIDE_LAYOUTS);
    if (findSize(slide.querySelector(".body")) || !slide.matches(".paired:has(.shown)")) return;
    const scales = WIDE_LAYOUTS.map((layout) => tryLayout(slide, layout));
    tryLayout(slide, WIDE_LAYOUTS[scales.indexOf(Math.max(...scales))]);
  }

  Reveal.on("ready", fit);
  Reveal.on("slidechanged", fit);
  MathJax.startup.promise.then(fit);
  document.fonts.addEventListener("loadingdone", fit);
})();
