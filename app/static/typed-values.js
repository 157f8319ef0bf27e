// Lets an explorer's value be typed, and has Python compute what lies between the sliders' steps.
book.typedValues = (root, controls, actions) => {
  "use strict";
  const { moveTo, show, draw, settle } = actions;
  const { make, say } = book;
  const note = make("p", { className: "typed-note", role: "status" });
  root.querySelector(".settings").after(note);
  let wanted, isComputing = false;

  // Resolves to whether Python accepted the values. `texts` replace those of the controls.
  async function compute(texts) {
    const values = Object.fromEntries(controls.map((control) => [control.input.name, control.value()]));
    const before = JSON.stringify(values);
    const corners = root.dataset.corners ? JSON.parse(root.dataset.corners) : null;
    root.ariaBusy = "true";
    const answer = await book.python("explorers", { name: root.dataset.name, values, texts, corners })
      .catch((error) => ({ error: error.message }));
    root.ariaBusy = null;
    note.textContent = answer.error ?? (answer.isCutOff ? say("cutOff") : "");
    if (answer.error) return false;
    const isCurrent = before === JSON.stringify(Object.fromEntries(controls.map((c) => [c.input.name, c.value()])));
    for (const control of controls) {
      const exact = answer.exact[control.input.name];
      if (!exact) continue;
      moveTo(control, exact.value);
      if (!control.values.includes(exact.value)) control.exact = exact;
    }
    if (isCurrent) draw(answer);
    else if (!isComputing) show();
    return true;
  }

  // A slider that is dragged asks faster than Python answers, so only its last position counts.
  async function follow() {
    wanted = true;
    if (isComputing) return;
    isComputing = true;
    while (wanted) {
      wanted = false;
      if (controls.some((control) => control.exact) && (await compute({}))) continue;
      // With no answer, the numbers on show must not pass for those of the typed values.
      const message = note.textContent;
      controls.forEach((control) => delete control.exact);
      show();
      note.textContent = message;
    }
    isComputing = false;
  }

  async function accept(control, text) {
    if (control.values.some((value) => String(value) === text)) {
      moveTo(control, text);
      show();
    } else if (!(await compute({ [control.input.name]: text }))) return false;
    settle();
    return true;
  }

  function offer(control) {
    const label = control.input.labels[0].textContent;
    const field = make("input", { type: "text", className: "typed", ariaLabel: label, autocomplete: "off" });
    const form = make("form", { hidden: true }, field, make("button", {}, say("compute")));
    const opener = make("button", { type: "button", className: "opener", title: say("typeValue") });
    control.display.replaceWith(opener);
    opener.append(control.display);
    control.input.after(form);
    function toggle(isOpen) {
      form.hidden = !isOpen;
      field.value = control.value();
      (isOpen ? field : opener).focus();
      field.select();
    }
    opener.onclick = () => toggle(form.hidden);
    field.addEventListener("keydown", (event) => event.key === "Escape" && toggle(false));
    form.onsubmit = async (event) => {
      event.preventDefault();
      if (await accept(control, field.value.trim())) toggle(false);
    };
  }

  controls.filter(({ input }) => input.hasAttribute("data-typed")).forEach(offer);
  return {
    follow,
    clearNote: () => note.replaceChildren(),
    // A link's value goes to the nearest step, since nothing is loaded before a click.
    offerExactly(query) {
      const between = controls.filter(({ input, parameter, value }) =>
        input.hasAttribute("data-typed") && query.get(parameter) && Number.isFinite(+query.get(parameter)) && +query.get(parameter) !== value());
      if (!between.length) return;
      const texts = Object.fromEntries(between.map(({ input, parameter }) => [input.name, query.get(parameter)]));
      note.append(book.button("exactly", () => compute(texts)));
    },
  };
};
