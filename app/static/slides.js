const options = {
  width: 1280,
  height: 720,
  margin: 0,
  center: false,
  display: "flex",
  hash: true,
  postMessage: false,
  help: false,
  transition: "none",
  scrollActivationWidth: null,
};
// reveal.js also takes options from the address, where an explorer keeps its state. Ours win.
book.deck.isArranged.then(() => Reveal.initialize(options)).then(() => {
  Reveal.configure(options);
  for (const arrow of document.querySelectorAll(".controls button")) {
    const goesBack = arrow.matches(".navigate-left, .navigate-up");
    arrow.ariaLabel = goesBack ? book.words.previousSlide : book.words.nextSlide;
  }
});

// A presenter's remote sends Page Up and Page Down. They turn the page even from a slider.
document.addEventListener("keydown", (event) => {
  if (event.target.matches(".explorer :is(input, select, svg, button)") && event.key.startsWith("Page")) {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.target.blur();
    event.key === "PageDown" ? Reveal.next() : Reveal.prev();
  }
}, true);
