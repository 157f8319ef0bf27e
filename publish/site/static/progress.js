// Shows how far the reader is, and lets them save, load or clear it all.
(() => {
  "use strict";
  const { make, say, store, button } = book;
  const { exercises } = book.settings; // the numbers that can be solved, by page
  const LARGEST_FILE = 5e6;

  function save() {
    const href = URL.createObjectURL(new Blob([store.asText()], { type: "application/json" }));
    make("a", { href, download: "solar-radiation-progress.json" }).click();
  }

  function controls() {
    const fault = make("p", { className: "error", role: "alert" });
    const picker = make("input", { type: "file", accept: ".json", hidden: true });
    picker.onchange = async () => {
      try {
        const text = picker.files[0].size > LARGEST_FILE ? "" : await picker.files[0].text();
        store.merge(text, (count) => confirm(say("conflict", { count })));
        dispatchEvent(new Event("book-replaced"));
        fault.textContent = "";
      } catch (error) {
        fault.textContent = error.message;
      }
      picker.value = "";
    };
    function clear() {
      if (!confirm(say("sure"))) return;
      store.clear();
      dispatchEvent(new Event("book-replaced"));
    }
    const buttons = [button("save", save), button("open", () => picker.click()), button("clear", clear)];
    return [make("p", { className: "kept" }), make("p", { className: "actions" }, ...buttons, picker), fault];
  }

  function show() {
    const solved = store.all("solved");
    const count = (numbers) => ({ solved: numbers.filter((number) => solved[number]).length, total: numbers.length });
    for (const box of document.querySelectorAll(".how-far")) {
      const counted = count(exercises[box.dataset.page] ?? Object.values(exercises).flat());
      const meter = make("progress", { value: counted.solved, max: counted.total, ariaHidden: "true" });
      box.querySelector("summary").replaceChildren(meter, say("progress", counted));
      box.querySelector(".kept").textContent = say(store.isKept() ? "kept" : "notKept");
    }
    for (const exercise of document.querySelectorAll(".exercise[data-number]")) {
      exercise.querySelector(".heading .mark")?.remove();
      if (!solved[exercise.dataset.number]) continue;
      exercise.querySelector(".heading").append(make("span", { className: "mark" }, `✓ ${say("solved")}`));
    }
    for (const link of document.querySelectorAll(".bd-sidenav a.reference")) {
      const numbers = exercises[new URL(link.href).pathname.match(/([^/]*)\.html$/)?.[1]] ?? [];
      const { solved: done, total } = count(numbers);
      link.querySelector(".count")?.remove();
      if (done) link.append(make("span", { className: "count" }, `${done}/${total}`));
    }
  }

  for (const box of document.querySelectorAll(".how-far")) {
    box.append(...controls());
    box.hidden = false;
  }
  for (const event of ["book-progress", "book-replaced", "storage"]) addEventListener(event, show);
  show();
})();
