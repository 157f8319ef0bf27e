// Sends a form's text to Python, and shows the answer. It reads no number itself: see form_html.py.
(() => {
  "use strict";
  const { make, say } = book;
  const { largestFile } = book.settings;
  const LOWEST_START = 0.6; // of a result, as a share of the window's height

  function start(form) {
    const inputs = [...form.querySelectorAll(".field [name]")];
    const named = (name) => inputs.find((input) => input.name === name);
    const result = form.querySelector(".result");
    const [whole, link] = [form.querySelector(".error.whole"), form.querySelector("a.link")];
    const errorOf = (input) => input.closest(".field").querySelector(".error");
    const isInUse = (input) => !input.closest("[hidden]");
    const parameter = (input) => `${form.dataset.name}.${input.name}`;
    const inAddress = inputs.filter((input) => !input.matches("[type=file], [data-private], [data-about]"));
    const aboutText = inputs.filter((input) => input.dataset.about && !named(input.dataset.about).files);
    const touched = new Set();
    const isUntouched = (input) => !touched.has(input) && input.value === input.defaultValue;
    let edition = 0; // counts the changes, so that a late answer is not taken for the present data's

    function address(base = location.href) {
      const url = new URL(base);
      for (const input of inAddress) {
        const isSaid = isInUse(input) && !input.matches("[data-secret]") && (input.value || input.defaultValue);
        if (isSaid) url.searchParams.set(parameter(input), input.value);
        else url.searchParams.delete(parameter(input));
      }
      // A question has no options until it is asked, so its answer travels with its words.
      for (const menu of aboutText) {
        url.searchParams.delete(parameter(menu));
        if (isInUse(menu) && menu.value) url.searchParams.set(parameter(menu), `${menu.value} ${menu.selectedOptions[0].text}`);
      }
      url.hash = form.id;
      return url;
    }

    function showWhatApplies() {
      for (const part of form.querySelectorAll("[data-when], .question")) {
        const [name, values] = (part.dataset.when ?? "").split("=");
        const applies = !name || values.split(" ").includes(named(name).value);
        part.hidden = !applies || part.matches(".question:not(:has(option))");
      }
      link.href = address();
    }

    function showError(input, message) {
      errorOf(input).textContent = message;
      input.ariaInvalid = message ? "true" : null;
    }

    function showRefusal({ errors, questions, previews = {} }) {
      result.replaceChildren();
      for (const [name, html] of Object.entries(previews)) {
        form.querySelector(`.first-rows[data-about="${name}"]`)?.remove();
        named(name).closest(".field").insertAdjacentHTML("beforeend", html);
      }
      for (const [name, options] of Object.entries(questions)) {
        const choices = [["", say("choose")], ...options];
        named(name).replaceChildren(...choices.map(([value, label]) => make("option", { value }, label)));
      }
      showWhatApplies();
      for (const [name, message] of Object.entries(errors)) {
        if (named(name) && isInUse(named(name))) showError(named(name), message);
        else whole.textContent = message;
      }
      const first = named(Object.keys(questions)[0]) ?? form.querySelector("[aria-invalid]");
      first?.closest("details")?.setAttribute("open", "");
      first?.focus({ preventScroll: true });
      // A file's first rows may stand between the message and the menu that it asks about.
      form.querySelector(".error:not(:empty)")?.scrollIntoView({ block: "center", behavior: "instant" });
    }

    async function contentOf(input) {
      const [file] = input.files;
      const refuse = (message) => Object.assign(new Error(message), { input });
      const { largest = largestFile, refusal = say("tooLarge", { limit: largestFile / 1e6 }) } = input.dataset;
      if (file.size > Number(largest)) throw refuse(refusal);
      return new Uint8Array(await file.arrayBuffer().catch(() => Promise.reject(refuse(say("unreadable")))));
    }

    async function ask(submitter) {
      const [texts, files] = [{}, {}];
      for (const input of inputs.filter(isInUse)) {
        texts[input.name] = input.files ? (input.files[0]?.name ?? "") : input.value;
        if (input.files?.length) files[input.name] = await contentOf(input);
      }
      for (const menu of form.querySelectorAll(".first-rows select")) texts[menu.name] = menu.value;
      texts["page-address"] = location.href;
      if (touched.size) texts["untouched"] = inputs.filter(isUntouched).map((input) => input.name).join(" ");
      if (submitter?.name) texts[submitter.name] = submitter.value;
      return book.python(form.dataset.task, { name: form.dataset.name, texts }, files);
    }

    // On a phone the answers would start below the screen. A reader who has scrolled away is left there.
    function bringIntoView() {
      const { top } = result.getBoundingClientRect();
      const isAtTheForm = form.getBoundingClientRect().top < innerHeight;
      if (isAtTheForm && top > LOWEST_START * innerHeight) scrollBy({ top: top - innerHeight / 3, behavior: "instant" });
    }

    async function submit(event) {
      event.preventDefault();
      inputs.forEach((input) => showError(input, ""));
      whole.textContent = "";
      const asked = ++edition;
      form.ariaBusy = "true";
      book.remember(address);
      try {
        const answer = await ask(event.submitter);
        if (asked !== edition) return;
        delete result.dataset.stale;
        if (answer.errors) return showRefusal(answer);
        MathJax.typesetClear?.([result]); // or it would go through every old answer each time
        result.innerHTML = answer.html;
        bringIntoView();
        await book.typeset(result);
      } catch (error) {
        (error.input ? errorOf(error.input) : whole).textContent = error.message;
      } finally {
        form.ariaBusy = null;
      }
    }

    function changed({ target }) {
      edition++;
      touched.add(target);
      form.classList.add("touched");
      if (result.hasChildNodes()) result.dataset.stale = say("stale");
      showError(target.closest(".field").querySelector("[name]"), "");
      form.querySelectorAll(`[data-about="${target.name}"]`).forEach((menu) => menu.replaceChildren());
      showWhatApplies();
      if (target.matches("[data-about]") && target.value) form.requestSubmit();
    }

    // A file that is dropped beside its field would replace the page.
    function dropped(event) {
      const [file] = event.dataTransfer.files;
      if (!file) return;
      event.preventDefault();
      const fields = inputs.filter((input) => input.files);
      const near = event.target.closest(".field, fieldset, details")?.querySelector("[type=file]");
      const input = near ?? fields.find((each) => !each.files.length) ?? fields[0];
      const single = new DataTransfer();
      single.items.add(file);
      input.files = single.files;
      if (input.name === "file" && named("source")) named("source").value = "file";
      changed({ target: input });
    }

    // An xlsx is made when it is first asked for. Its button then becomes a plain link to it.
    async function save({ target: button }) {
      if (!button.dataset.sheets || button.ariaBusy) return;
      button.ariaBusy = "true";
      whole.textContent = "";
      try {
        const asked = { label: button.textContent, name: button.value, sheets: button.dataset.sheets };
        const file = make("div", { innerHTML: (await book.python("downloads", asked)).html }).firstChild;
        button.replaceWith(file);
        file.focus({ preventScroll: true });
        file.click();
      } catch (error) {
        button.ariaBusy = null;
        whole.textContent = error.message;
        whole.scrollIntoView({ block: "center" });
      }
    }

    function print() {
      const folds = [...result.querySelectorAll("details:not([open], .with-names *)")];
      folds.forEach((fold) => (fold.open = true));
      form.classList.add("printing");
      addEventListener("afterprint", () => {
        form.classList.remove("printing");
        folds.forEach((fold) => (fold.open = false));
      }, { once: true });
      window.print();
    }

    // A link fills the form in, and no more: nothing is loaded or run before the reader acts.
    const query = new URLSearchParams(location.search);
    const given = inAddress.filter((input) => query.has(parameter(input)));
    for (const input of given) {
      touched.add(input);
      const value = query.get(parameter(input));
      if (!input.options || [...input.options].some((option) => option.value === value)) input.value = value;
    }
    for (const menu of aboutText.filter((each) => query.has(parameter(each)))) {
      const [value, ...words] = query.get(parameter(menu)).split(" ");
      menu.replaceChildren(make("option", { value }, words.join(" ")));
    }
    // A link may bring a seed, which must not stay in the address.
    for (const input of given.filter((each) => each.matches("[data-secret]"))) {
      const url = new URL(location.href);
      url.searchParams.delete(parameter(input));
      history.replaceState(null, "", url);
    }
    // A browser that goes back to the page may also have put the reader's text in.
    const isChanged = (input) => (input.options ? !input.selectedOptions[0].defaultSelected : input.value !== input.defaultValue);
    if (inAddress.some(isChanged)) result.replaceChildren(make("p", {}, say(given.length ? "fromLink" : "stale")));

    form.addEventListener("submit", submit);
    form.addEventListener("input", changed);
    form.addEventListener("input", () => book.warmUp(form.dataset.task), { once: true });
    result.addEventListener("click", save);
    form.querySelector(".print").addEventListener("click", print);
    if (form.querySelector("[type=file]")) {
      form.addEventListener("dragover", (event) => event.preventDefault());
      form.addEventListener("drop", dropped);
    }
    showWhatApplies();
    form.classList.add("ready");
  }

  document.querySelectorAll("form.tool").forEach(start);
})();
