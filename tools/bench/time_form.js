// Presses a form's button, and gives the seconds until its result is typeset.
async (form) => {
  const start = performance.now();
  const isBusy = () => form.matches("[aria-busy]") || form.querySelector("[aria-busy]");
  form.querySelector("button.go").click();
  do await new Promise(requestAnimationFrame);
  while (isBusy());
  const errors = [...form.querySelectorAll(".error")].map((each) => each.textContent).join("");
  if (errors) throw new Error(errors);
  return (performance.now() - start) / 1000;
};
