// Shows how far the reader is, and lets them save, load or clear it all.
(() => {
  "use strict";
  const { make, say, store, button } = book;
  const { exercises } = book.settings; // the numbers that can be solved, by page
  const LARGEST_FILE = 5e6;

  function controls() {
    const fault = make("p", { className: "error", role: "alert" });
    const picker = make("input", { type: "file", accept: ".json,.txt", hidden: true });
    const done = make("p", { className: "done", role: "status" });
    picker.onchange = async () => {
      fault.textContent = done.textContent = "";
      try {
        const text = picker.files[0].size > LARGEST_FILE ? "" : await picker.files[0].text();
        await store.merge(text, (count) => confirm(say("conflict", { count })));
        done.textContent = say("loadedFile");
      } catch (error) {
        fault.textContent = error.message;
      }
      picker.value = "";
    };
    const cleared = []; // what brings back each clearing, the earliest first
    const undo = button("undoClear", () => {
      cleared.splice(0).forEach((bringBack) => bringBack());
      undo.hidden = true;
      done.textContent = say("broughtBack");
    });
    undo.hidden = true;
    function clear() {
      if (!confirm(book.isServed ? say("sure", { host: location.host }) : say("sureOnDisk"))) return;
      cleared.push(store.clear());
      undo.hidden = false;
      done.textContent = say("cleared");
    }
    const buttons = [button("save", book.saveProgress), button("open", () => picker.click()), button("clear", clear), undo];
    return [make("p", { className: "kept" }), make("p", { className: "actions" }, ...buttons, picker), done, fault];
  }

  function show() {
    const solved = store.all("solved");
    const count = (numbers) => ({ solved: numbers.filter((number) => solved[number]).length, total: numbers.length });
    for (const box of document.querySelectorAll(".how-far")) {
      const counted = count(exercises[box.dataset.page] ?? Object.values(exercises).flat());
      const meter = make("progress", { value: counted.solved, max: counted.total, ariaHidden: "true" });
      box.querySelector("summary").replaceChildren(meter, say("progress", counted));
      if (store.hasUnfiledWork()) box.querySelector("summary").append(" ", make("span", { className: "unfiled" }, say("unfiled")));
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
  addEventListener("book-progress", show);
  show();
})();
