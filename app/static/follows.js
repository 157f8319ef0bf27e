// After one wrong step, says which later ones follow from the student's own values. exercise.js has
// only tables, and this needs the equations, so it asks Python.
(() => {
  "use strict";
  const MISTAKES = ["wrong", "slip", "close", "coarse", "fraction"];

  const verdictOf = (input) => input.parentElement.dataset.verdict;
  const typedIn = (inputs) => Object.fromEntries(inputs.map((input) => [input.name, input.value]));

  async function followThrough(form) {
    const inputs = JSON.parse(form.dataset.targets).map(({ key }) => form.querySelector(`input[name="${key}"]`));
    const afterAMistake = inputs.filter((input) => MISTAKES.includes(verdictOf(input))).slice(1);
    if (!afterAMistake.some((input) => verdictOf(input) === "wrong") || !book.mayLoadUnasked()) return;

    const { number } = form.closest(".exercise").dataset;
    const { seed } = form.closest(".variant").dataset;
    const typed = typedIn(inputs);
    const { keys } = await book.python("follows", { number, seed: seed ? Number(seed) : null, typed });
    if (JSON.stringify(typedIn(inputs)) !== JSON.stringify(typed)) return; // they have typed on
    for (const input of inputs.filter(({ name }) => keys.includes(name))) {
      input.parentElement.dataset.verdict = "follows";
      input.parentElement.querySelector(".verdict").textContent = window.solarlibRules.messages.follows;
    }
  }

  // On the document, so that exercise.js has marked first. If Python fails, those marks stand.
  document.addEventListener("submit", ({ target }) => {
    if (target.dataset.targets) followThrough(target).catch(() => {});
  });
})();
