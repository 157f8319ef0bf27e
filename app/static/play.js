// A button that runs an explorer's hour or day through its steps. Only the reader starts it.
book.offerPlay = (root, input) => {
  "use strict";
  const SWEEP_MS = 8000, LONGEST_STEP_MS = 800;
  const readout = root.querySelector(".readout");
  const button = book.make("button", { type: "button", className: "play" });
  let timer = null;

  function showState() {
    button.ariaPressed = String(timer !== null);
    button.title = button.ariaLabel = `${book.say("play")}: ${input.labels[0].textContent}`;
    readout.ariaLive = timer === null ? "polite" : "off"; // or a screen reader would never rest
  }

  function stop() {
    if (timer === null) return;
    clearInterval(timer);
    timer = null;
    showState();
    input.dispatchEvent(new Event("change"));
  }

  function step() {
    const { top, bottom, height } = input.closest("figure").getBoundingClientRect();
    const isInView = height > 0 && bottom > 0 && top < innerHeight && !input.closest("section[hidden]");
    if (document.hidden || !isInView) return stop();
    input.value = (Number(input.value) + 1) % (Number(input.max) + 1);
    input.dispatchEvent(new Event("input"));
  }

  function start() {
    root.querySelector(".play[aria-pressed=true]")?.click();
    timer = setInterval(step, Math.min(SWEEP_MS / input.max, LONGEST_STEP_MS));
    showState();
    step();
  }

  button.addEventListener("click", () => (timer === null ? start() : stop()));
  // On a slide, the space bar would turn the page too.
  button.addEventListener("keydown", (event) => event.key === " " && event.stopPropagation());
  input.addEventListener("input", (event) => event.isTrusted && stop());
  input.before(button);
  showState();
};
