// The size in pixels of the smallest text in the present slide's body, with that text.
// A subscript counts as its letter does. An explorer's link and hint are for the lecturer.
() => {
  const body = Reveal.getCurrentSlide().querySelector(".body");
  const found = [];
  const texts = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    if (!data.trim() || parentElement.closest("sub, sup, tspan, mjx-container, .link, .hint, option")) continue;
    const scale = parentElement.closest("svg") ? parentElement.getScreenCTM().a : 1;
    if (parentElement.checkVisibility()) found.push([scale * parseFloat(getComputedStyle(parentElement).fontSize), data]);
  }
  for (const maths of body.querySelectorAll("mjx-container")) found.push([parseFloat(getComputedStyle(maths).fontSize), "maths"]);
  // Matplotlib draws letters 100 units high, and scales each label.
  for (const label of body.querySelectorAll("svg g[transform*='scale(0.']:has(use)")) {
    const { a, b } = label.getScreenCTM();
    found.push([100 * Math.hypot(a, b), "a figure's label"]);
  }
  return found.reduce((least, each) => (each[0] < least[0] ? each : least));
};
