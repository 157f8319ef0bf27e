// Gives an exercise other data, and keeps what the reader types into each variant.
(() => {
  "use strict";
  const { make, say, store, button } = book;
  const seedOf = (variant) => (variant.dataset.seed ? Number(variant.dataset.seed) : null);

  const pageVersion = document.querySelector("meta[name=version]")?.content;

  function start(root) {
    const { number } = root.dataset;
    const variants = [root.querySelector(".variant")];
    const unseen = [...root.querySelectorAll("template")];
    const keyOf = (input) => `${number}/${input.closest(".variant").dataset.seed}/${input.name}`;
    const fault = make("p", { className: "error", role: "alert" });
    const back = button("previous", () => choose(current - 1));
    let current = 0;
    let fetching; // the seed that Python has been asked for, to resume with

    const boxes = (variant) => [...variant.querySelectorAll(".answer input")];
    const nameOf = (input) => JSON.parse(input.form.dataset.targets).find(({ key }) => key === input.name).name;
    const earlier = book.earlierTexts("answers", () => boxes(variants[current]).map((input) => ({ key: keyOf(input), label: nameOf(input) })));

    // A verdict goes only if an answer has changed, since any write in another tab leads here.
    function restore(variant) {
      const answers = store.all("answers");
      const changed = boxes(variant).filter((input) => input.value !== (answers[keyOf(input)] ?? ""));
      for (const input of changed) input.value = answers[keyOf(input)] ?? "";
      if (!changed.length) return;
      for (const said of variant.querySelectorAll(".verdict, .summary")) said.textContent = "";
    }

    function show(position) {
      variants[current].replaceWith(variants[position]);
      current = position;
      back.hidden = current === 0;
      fault.textContent = "";
      earlier.show();
      return book.typeset(variants[current]);
    }

    // For a variant that the reader asks for. It is then part of their work.
    function choose(position) {
      const shown = show(position);
      store.set("variants", number, variants[current].dataset.seed || undefined);
      variants[current].querySelector(".another").focus({ preventScroll: true });
      return shown;
    }

    // Gives its position among the variants.
    function add(template) {
      const variant = template.content.firstElementChild;
      const known = variants.findIndex((each) => seedOf(each) === seedOf(variant));
      if (known >= 0) return known;
      restore(variant);
      return variants.push(variant) - 1;
    }

    // What Python makes is kept, so that a reload shows it at once. It is never put in a file.
    async function fromPython(args, thenShow = choose) {
      root.ariaBusy = "true";
      const answer = await book.python("variants", { number, seen: variants.map(seedOf), ...args })
        .catch((error) => ({ error: error.message }));
      root.ariaBusy = null;
      if (answer.error) return void (fault.textContent = answer.error);
      const position = add(make("template", { innerHTML: answer.html }));
      store.set("shown", number, { seed: variants[position].dataset.seed, pageVersion, html: answer.html });
      await thenShow(position);
    }

    // The first few come with the page, so that most readers never need Python for this.
    function another() {
      if (current < variants.length - 1) return choose(current + 1);
      return unseen.length ? choose(add(unseen.shift())) : fromPython({});
    }

    // Shows the variant that the store names, after a reload, a loaded file or a change in another tab.
    function resume() {
      const seed = store.get("variants", number) ?? "";
      const hasIt = (variant) => variant.dataset.seed === seed;
      if (hasIt(variants[current]) || !root.querySelector(".another")) return;
      unseen.splice(0, unseen.findIndex((template) => hasIt(template.content.firstElementChild)) + 1).forEach(add);
      const kept = store.get("shown", number);
      if (kept?.seed === seed && kept.pageVersion === pageVersion) add(make("template", { innerHTML: kept.html }));
      if (variants.some(hasIt)) return show(variants.findIndex(hasIt));
      if (fetching === seed) return;
      root.querySelector(".variants input").value = fetching = seed;
      fault.textContent = say("resume", { seed });
      if (book.mayLoadUnasked()) fromPython({ typed: seed }, resume);
    }

    root.append(earlier.fold);
    earlier.fold.addEventListener("brought-back", ({ detail }) => boxes(variants[current]).find((input) => keyOf(input) === detail).focus());
    if (root.querySelector(".another")) {
      const seed = make("input", { type: "text", id: `seed-${number}`, inputMode: "numeric", autocomplete: "off" });
      const label = make("label", { htmlFor: seed.id }, say("seed"));
      const onsubmit = () => void fromPython({ typed: seed.value.trim() || "?" });
      root.append(make("form", { className: "variants", onsubmit }, label, seed, make("button", {}, say("useSeed")), back, fault));
      back.hidden = true;
    }
    root.addEventListener("click", (event) => event.target.matches(".another") && another());
    root.addEventListener("input", ({ target }) => target.closest(".answer") && store.set("answers", keyOf(target), target.value || undefined));
    root.addEventListener("solved", () => store.set("solved", number, true));
    root.addEventListener("submit", ({ target }) => target.dataset.targets && root.dispatchEvent(new Event("book-checked", { bubbles: true })));
    addEventListener("book-replaced", () => (variants.forEach(restore), resume()));
    restore(variants[0]);
    resume();
  }

  document.querySelectorAll(".exercise[data-number]:not(.coding)").forEach(start);
})();
