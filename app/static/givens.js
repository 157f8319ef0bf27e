// When a problem gives a step or asks for a datum, its form stops asking for what is not needed.
(() => {
  "use strict";

  function start(form) {
    const field = (name) => form.querySelector(`[name="${name}"]`);
    const data = [...form.querySelectorAll(':scope > .fields :is(input[type="text"], textarea)')];
    const emptied = new Set();
    const touched = new Set();

    function mark() {
      const asks = field("asks")?.value ?? "results";
      const found = [...(book.settings.fieldsOfATable[asks] ?? [asks]), ...(asks === "months" && field("means") ? ["irradiation"] : [])];
      const gives = field("step1").value !== "none";
      for (const input of data) {
        input.disabled = found.includes(input.name);
        input.placeholder = input.disabled ? book.say("toBeFound") : gives ? book.say("ifGiven") : "";
      }
      return gives;
    }

    // The example's data would contradict a given step, so those that are still there go.
    function changed({ target }) {
      touched.add(target);
      if (!["asks", "step1"].includes(target.name)) return;
      const gives = mark();
      for (const input of data.filter((each) => !touched.has(each))) {
        const goes = input.disabled || (gives && input.hasAttribute("data-needed"));
        if (goes && input.value === input.defaultValue) emptied.add(input);
        if (emptied.has(input)) input.value = goes ? "" : input.defaultValue;
      }
    }

    form.addEventListener("input", changed, true);
    mark();
    for (const menu of [field("step1"), field("asks")]) {
      if (menu && !menu.selectedOptions[0].defaultSelected) menu.closest("details").open = true;
    }
  }

  for (const menu of document.querySelectorAll('form.tool [name="step1"]')) start(menu.form);
})();
