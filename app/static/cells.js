// Lets a code cell, or an exercise in code, be edited and run in place.
(() => {
  "use strict";
  const { make, say, store, button } = book;
  const data = document.getElementById("page-program");
  if (!data) return;
  const { page, cells, stubs } = JSON.parse(data.textContent);
  const keyOf = (cell) => `${page}/${cell.id}`;
  let editorLoaded;

  async function editorIn(element, onRun, next) {
    window.Prism ??= { manual: true };
    await (editorLoaded ??= book.loadScript(new URL(book.settings.editor, book.folder)));
    // These come before the editor's own keys. Tab indents, so Escape is the way out.
    element.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Escape") next.focus();
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      onRun();
    });
    // Colouring comes a moment after a key. In the middle of a composition it would double the text.
    let isComposing = false;
    element.addEventListener("compositionstart", () => (isComposing = true));
    element.addEventListener("compositionend", () => (isComposing = false));
    function colour(_editor, caret) {
      if (!isComposing) element.innerHTML = Prism.highlight(element.textContent, Prism.languages.python, "python");
      // CodeJar next puts its caret back, which takes the focus from a reader who has moved on.
      const focused = document.activeElement;
      if (caret && focused !== element) queueMicrotask(() => focused.focus({ preventScroll: true }));
    }
    const jar = CodeJar(element, colour, { tab: "    ", indentOn: /[:({[]$/, addClosing: false });
    book.keepLineBreaks(element, jar);
    return jar;
  }

  // `fixed` are the elements that the editor replaces, and `stored` the output that came with them.
  function attach({ fixed, stored, key, original, labels, run }) {
    const code = make("div", { className: "editor", role: "textbox", ariaMultiLine: "true", ariaLabel: say("editor"), tabIndex: 0 });
    code.setAttribute("autocapitalize", "off");
    code.setAttribute("autocorrect", "off");
    const output = make("div", { className: "run-output working", ariaLive: "polite" });
    const state = make("span", { className: "state" });
    const buttons = {
      open: button(labels.open, async () => (await open(), code.focus())),
      run: button(labels.run, execute),
      reset: button("reset", reset),
    };
    const box = make("div", { className: "runnable" }, code, make("p", { className: "actions" }, ...Object.values(buttons), state), output);
    const replaced = book.earlierTexts("code", () => [{ key }]).fold;
    replaced.addEventListener("brought-back", () => open().then(() => code.focus()));
    output.before(replaced);
    fixed.after(box);
    let jar, opening, runs = 0;
    let inStep; // the text when the editor and the store last agreed
    const text = () => (jar ? jar.toString().replaceAll("\u00a0", " ") : original);
    const isEdited = () => text().trimEnd() !== original.trimEnd();

    function show() {
      code.hidden = buttons.run.hidden = buttons.reset.hidden = !jar;
      fixed.hidden = buttons.open.hidden = Boolean(jar);
      state.textContent = isEdited() && stored ? say("edited") : "";
      if (stored) stored.hidden = isEdited() || output.hasChildNodes();
    }

    // Only what was typed here is written, so a tab that is behind cannot undo another's work.
    function keep() {
      if (text() !== inStep) {
        inStep = text();
        store.set("code", key, isEdited() ? text() : undefined);
        output.classList.add("stale");
      }
      show();
    }

    function setText(source) {
      runs++;
      output.replaceChildren();
      jar.updateCode(source, false);
      inStep = text();
    }

    async function open() {
      if (!jar) {
        jar = await (opening ??= editorIn(code, execute, buttons.run));
        jar.onUpdate(keep);
        code.addEventListener("input", keep);
      }
      book.unfold(box); // the reader's own code is never hidden
      const kept = store.get("code", key) ?? original;
      if (kept.trimEnd() !== inStep?.trimEnd()) setText(kept);
      show();
    }

    function reset() {
      setText(original);
      store.replace("code", key, undefined);
      replaced.open = true;
    }

    async function execute() {
      keep();
      box.dispatchEvent(new Event("book-checked", { bubbles: true }));
      const mine = ++runs;
      box.ariaBusy = "true";
      try {
        const { html } = await run(text());
        if (mine !== runs) return;
        output.innerHTML = html;
        if (!html) output.append(make("p", {}, say("noOutput")));
        await book.typeset(output);
      } catch (error) {
        output.replaceChildren(make("pre", { className: "fault" }, error.message));
      } finally {
        output.classList.remove("stale");
        box.ariaBusy = null;
        show();
      }
    }

    // Code that was kept, loaded from a file or written in another tab is shown and not run.
    const restore = () => (jar || store.get("code", key) !== undefined) && open();
    addEventListener("book-replaced", restore);
    show();
    restore();
  }

  cells.forEach((cell, position) => {
    const element = document.querySelector(`.cell.tag_run-${CSS.escape(cell.id)}`);
    if (!element) return;
    const earlier = () => cells.slice(0, position).map((each) => store.get("code", keyOf(each)) ?? each.source);
    attach({
      fixed: element.querySelector(".cell_input"),
      stored: element.querySelector(".cell_output") ?? make("div"),
      key: keyOf(cell),
      original: cell.source,
      labels: { open: "edit", run: "run" },
      run: (source) => book.python("cells", { earlier: earlier(), source }),
    });
  });

  for (const [number, original] of Object.entries(stubs)) {
    async function run(source) {
      const passed = Object.entries(store.all("code")).filter(([key]) => store.get("solved", key));
      const answer = await book.python("coding", { number, source, solved: Object.fromEntries(passed) });
      answer.broken?.forEach((earlier) => store.set("solved", earlier, undefined));
      if (answer.solved || !answer.broken?.length) store.set("solved", number, answer.solved || undefined);
      return answer;
    }
    const fixed = document.querySelector(`.exercise[data-number="${number}"] > .code`);
    attach({ fixed, key: number, original, labels: { open: "write", run: "check" }, run });
  }
})();
