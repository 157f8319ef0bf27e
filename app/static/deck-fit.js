// Sets each slide in the largest type that fits, and shares a long working among pages of one slide.
// slides.css gives the range. A hidden slide cannot be measured, so each is fitted as it appears.
(() => {
  "use strict";
  const SLACK_PX = 1;
  const FOR_AN_OPENING_PX = 34;
  const MOST_RESULTS = 20; // of more, only those that a later step needs stay in view
  const LAYOUTS = [[[], ["across"]], [["loose"], ["loose", "across"]]]; // the second pair shrinks the figure
  const workings = new WeakMap();

  function overflows(body) {
    const isTooTall = (box) => box.scrollHeight > box.clientHeight + SLACK_PX;
    const isTooWide = (box) => box.scrollWidth > box.clientWidth + SLACK_PX;
    const all = (selector) => [body, ...body.querySelectorAll(selector)];
    return all(".layout").some(isTooTall) || all(".words, .shown, div.math, ul, .step, .option, .choice").some(isTooWide);
  }

  const limit = (body, name) => parseFloat(getComputedStyle(body).getPropertyValue(name));

  // It returns the size that it has set, or 0 if even the smallest overflows.
  function findSize(body, largest = limit(body, "--largest")) {
    const smallest = limit(body, "--smallest");
    const fits = (size) => ((body.style.fontSize = `${size}px`), !overflows(body));
    if (fits(largest)) return largest;
    let [low, high] = [smallest - 1, largest]; // the first fits, and the second does not
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      [low, high] = fits(middle) ? [middle, high] : [low, middle];
    }
    fits(Math.max(low, smallest));
    return low < smallest ? 0 : low;
  }

  function chooseLayout(slide, body) {
    function tryLayout(classes) {
      slide.classList.remove("across", "loose");
      slide.classList.add(...classes);
      return findSize(body);
    }
    for (const pair of LAYOUTS) {
      const layouts = body.querySelector(".shown") ? pair : pair.slice(0, 1);
      const sizes = layouts.map(tryLayout);
      if (tryLayout(layouts[sizes.indexOf(Math.max(...sizes))])) return;
    }
  }

  // Shows the parts from `start` up to `end`, and the results of the steps before them.
  function showParts(body, start, end) {
    const parts = [...body.querySelectorAll(".part")];
    parts.forEach((part, place) => part.classList.toggle("away", place < start || place >= end));
    const done = parts.slice(0, start).filter((part) => !part.matches(".opening")).length;
    const all = (selector) => [...body.querySelectorAll(selector)];
    const results = [...all(".known"), ...all(".found:not(:empty)").slice(0, done)];
    const kept = results.length > MOST_RESULTS ? results.filter((result) => result.dataset.until >= done) : results;
    all(".so-far > span").forEach((result) => result.classList.toggle("shown-now", kept.includes(result)));
  }

  // Fills page after page in type of this size. It gives none if a step is too large even alone.
  function pagesAt(body, size, first) {
    const count = body.querySelectorAll(".part").length, pages = [];
    body.style.fontSize = `${size}px`;
    const fits = (start, end) => (showParts(body, start, end), !overflows(body));
    for (let start = first, end; start < count; start = end) {
      if (!fits(start, start + 1) && size > limit(body, "--smallest")) return null;
      for (end = start + 1; end < count && fits(start, end + 1); end += 1);
      pages.push({ start, end, size });
    }
    return pages;
  }

  // As few pages as can be, in the largest type that needs no more. That also evens them out.
  function paginate(slide, body) {
    const opening = [];
    if (slide.matches(".asked")) { // the class sees the problem alone first
      showParts(body, 0, 1);
      opening.push({ start: 0, end: 1, size: findSize(body, FOR_AN_OPENING_PX) });
    }
    let pages = pagesAt(body, limit(body, "--smallest"), opening.length);
    for (let size = limit(body, "--smallest") + 1; size <= limit(body, "--largest"); size += 1) {
      const larger = pagesAt(body, size, opening.length);
      if (!larger || larger.length > pages.length) break;
      pages = larger;
    }
    workings.set(slide, [...opening, ...pages]);
  }

  function turnPage(slide) {
    const body = slide.querySelector(".body");
    const reached = [...body.querySelectorAll(".part")].findLastIndex((part) => part.matches(".visible"));
    const { start, end, size } = workings.get(slide).find((page) => reached < page.end);
    showParts(body, start, end);
    body.style.fontSize = `${size || limit(body, "--smallest")}px`;
  }

  // Only with its answers can a slide be too long for a page. It then goes on to another.
  function fitOnPaper(slide, body) {
    showParts(body, 0, Infinity);
    slide.classList.remove("long");
    slide.classList.toggle("long", !findSize(body));
  }

  book.fitSlide = (slide) => {
    const body = slide.querySelector(".body");
    if (slide.matches(".paired")) chooseLayout(slide, body);
    else if (!slide.matches(".working")) findSize(body);
    else if (document.documentElement.matches(".on-paper")) fitOnPaper(slide, body);
    else {
      paginate(slide, body);
      turnPage(slide);
    }
  };

  // The fragment at which each page of a slide is complete. A question is a page, and its answer another.
  book.pageEnds = (slide) => {
    const last = Math.max(-1, ...[...slide.querySelectorAll(".fragment")].map((each) => Number(each.dataset.fragmentIndex)));
    if (!workings.has(slide)) return last >= 0 && slide.matches(".asked") ? [-1, last] : [last];
    const parts = slide.querySelectorAll(".part");
    return workings.get(slide).map(({ end }) => Number(parts[end - 1].dataset.fragmentIndex ?? -1));
  };

  function fitPresent() {
    if (Reveal.isReady()) book.fitSlide(Reveal.getCurrentSlide());
  }

  function followFragments() {
    if (workings.has(Reveal.getCurrentSlide())) turnPage(Reveal.getCurrentSlide());
  }

  Reveal.on("ready", fitPresent);
  Reveal.on("slidechanged", fitPresent);
  Reveal.on("fragmentshown", followFragments);
  Reveal.on("fragmenthidden", followFragments);
  document.fonts.addEventListener("loadingdone", fitPresent);
  // A font loads only once it is in view, which is too late for printing.
  book.isTypeset = MathJax.startup.promise
    .then(() => Promise.allSettled([...document.fonts].map((font) => font.load())))
    .then(fitPresent);
})();
