// The elements of the current slide that stick out of its body, or out of the screen.
() => {
  const slide = Reveal.getCurrentSlide();
  const body = slide.querySelector(".body").getBoundingClientRect();
  const sticksOut = (element) => {
    const box = element.getBoundingClientRect();
    const isOutside = box.top < body.top - 3 || box.bottom > body.bottom + 3 || box.right > body.right + 3;
    return box.width > 0 && (isOutside || box.left < 0 || box.bottom > innerHeight);
  };
  return [...slide.querySelectorAll(".body *")]
    .filter((element) => !element.closest("svg *, mjx-assistive-mml, mjx-math *, .band, .cover .label") && sticksOut(element))
    .map((element) => `${slide.id}: ${element.tagName}`);
}
