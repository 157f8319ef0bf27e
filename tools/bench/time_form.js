// Presses a form's button, with the result's place filling the window. It gives the seconds until
// all that is on the screen is typeset, and until the whole result is.
async (form) => {
  const result = form.querySelector(".result");
  const old = result.firstChild;
  const isBusy = () => form.matches("[aria-busy]") || form.querySelector("[aria-busy]");
  function isMissed(maths) {
    const { top, bottom } = maths.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && !maths.querySelector("mjx-container");
  }
  const isReadable = () => result.firstChild !== old && ![...result.querySelectorAll(".math")].some(isMissed);
  form.querySelector("button.go").scrollIntoView({ behavior: "instant" });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  let onScreen;
  form.querySelector("button.go").click();
  do {
    await new Promise(requestAnimationFrame);
    if (onScreen === undefined && isReadable()) onScreen = seconds();
  } while (isBusy());
  const errors = [...form.querySelectorAll(".error")].map((each) => each.textContent).join("");
  if (errors) throw new Error(errors);
  return { onScreen, whole: seconds() };
};
