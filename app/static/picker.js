// Keeps the list of exercises in step with the field of their numbers, which is what Python reads.
(() => {
  "use strict";
  const WORD = /[^\s,;]+/g;

  function start(picker) {
    const field = picker.closest(".field").querySelector("[name]");
    const words = () => field.value.match(WORD) ?? [];

    function tick() {
      const typed = words().map((word) => word.toUpperCase());
      for (const box of picker.querySelectorAll("input")) box.checked = typed.includes(box.value);
    }

    // A newly ticked exercise goes last, so the order of ticking is the order of the questions.
    picker.addEventListener("input", ({ target }) => {
      const others = words().filter((word) => word.toUpperCase() !== target.value);
      field.value = [...others, ...(target.checked ? [target.value] : [])].join(" ");
    });
    field.addEventListener("input", tick);
    tick();
  }

  document.querySelectorAll(".picker").forEach(start);
})();
