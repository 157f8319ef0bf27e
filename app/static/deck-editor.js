// The window in which a lecturer makes a deck their own. deck-order.js keeps what they choose.
(() => {
  "use strict";
  const MOST = { line: 70, text: 500, lines: 8, link: 7000 }; // many servers refuse an address of 8000
  const { deck } = book;
  const dialog = document.querySelector(".deck-editor");
  const part = (selector) => dialog.querySelector(selector);
  const field = (name) => part(`[name=${name}]`);
  const form = part("form"), list = part("ol");
  let dragged = null, edited = null;

  const linkTo = (version) => `${location.href.replace(/[?#].*/, "")}?${deck.written(version)}`.replace(/\?$/, "");
  const minutesOf = (slide) => Number(slide.dataset.minutes ?? 0);

  function titleOf(slide) {
    const title = slide.querySelector("h2").cloneNode(true);
    title.querySelectorAll("mjx-math").forEach((maths) => maths.remove()); // its MathML has the letters
    return title.textContent.trim();
  }

  function change(changes) {
    deck.change({ ...deck.version, ...changes });
    draw();
  }

  function move(key, place) {
    const order = deck.version.order.filter((each) => each !== key);
    order.splice(place, 0, key);
    change({ order });
  }

  function arrow(key, title, way) {
    const place = deck.version.order.indexOf(key) + way;
    const kind = way < 0 ? "moveUp" : "moveDown";
    const properties = { className: kind, ariaLabel: book.say(kind, { title }), disabled: !(place in deck.version.order) };
    return book.make("button", { ...properties, onclick: () => move(key, place) }, way < 0 ? "↑" : "↓");
  }

  function startEditing(own) {
    edited = own?.key;
    field("title").value = own?.title ?? "";
    field("text").value = own?.points.join("\n") ?? "";
    part(".add").hidden = Boolean(own);
    part(".change").hidden = !own;
    if (own) field("title").focus();
  }

  function remove({ key, title }) {
    if (!confirm(book.say("sureToDelete", { title }))) return;
    if (edited === key) startEditing(null);
    const { own, order, hide } = deck.version;
    const others = (keys) => keys.filter((each) => each !== key);
    change({ own: own.filter((each) => each.key !== key), order: others(order), hide: others(hide) });
  }

  function row(key, place) {
    const slide = deck.slides.get(key), title = titleOf(slide);
    const { hide, own } = deck.version, isShown = !hide.includes(key);
    const toggle = () => change({ hide: isShown ? [...hide, key] : hide.filter((each) => each !== key) });
    const goThere = () => (Reveal.slide(Reveal.getIndices(slide).h), draw());
    const mine = own.find((each) => each.key === key);
    const item = book.make(
      "li",
      { draggable: true, className: slide === Reveal.getCurrentSlide() ? "present" : "" },
      book.make("input", { type: "checkbox", className: "show", checked: isShown, ariaLabel: book.say("showSlide", { title }), onchange: toggle }),
      book.make("button", { className: "title", onclick: isShown ? goThere : toggle }, title),
      ...(mine ? [book.button("editSlide", () => startEditing(mine)), book.button("deleteSlide", () => remove(mine))] : []),
      book.make("small", {}, minutesOf(slide) ? book.say("slideMinutes", { minutes: minutesOf(slide) }) : ""),
      arrow(key, title, -1),
      arrow(key, title, 1),
    );
    item.dataset.key = key;
    item.ondragstart = (event) => ((dragged = key), event.dataTransfer.setData("text/plain", title));
    item.ondragend = () => (dragged = null);
    item.ondragover = (event) => dragged && (event.preventDefault(), item.classList.add("target"));
    item.ondragleave = () => item.classList.remove("target");
    item.ondrop = (event) => (event.preventDefault(), move(dragged, place), (dragged = null));
    return item;
  }

  // The rows are made anew, so the focus goes back to the same control of the same slide.
  function draw() {
    const focused = document.activeElement, key = focused.closest("li")?.dataset.key;
    list.replaceChildren(...deck.version.order.map(row));
    if (key) list.querySelector(`[data-key="${key}"] .${focused.className}`)?.focus();
    const shown = Reveal.getSlides(), minutes = shown.reduce((sum, slide) => sum + minutesOf(slide), 0);
    part(".total").textContent = book.say(minutes ? "deckTotal" : "deckCount", { count: shown.length, minutes });
    field("link").value = linkTo(deck.version);
    part(".copied").textContent = "";
  }

  const faultOfLine = (text) => text.length > MOST.line && book.say("lineTooLong", { count: text.length, most: MOST.line });

  function writeCover() {
    const [name, course] = ["name", "course"].map((each) => field(each).value.trim());
    const fault = faultOfLine(name) || faultOfLine(course) || "";
    part(".of-cover").textContent = fault;
    if (!fault) change({ name, course });
  }

  function saveOwn(event) {
    event.preventDefault();
    const points = field("text").value.split("\n").map((line) => line.replace(/^\s*[-•*]\s+/, "").trim()).filter(Boolean);
    const numbers = deck.version.own.map(({ key }) => Number(key.split("-")[1]));
    const slide = { key: edited ?? `own-${Math.max(0, ...numbers) + 1}`, title: field("title").value.trim(), points };
    const own = [...deck.version.own.filter(({ key }) => key !== slide.key), slide];
    const order = [...deck.version.order];
    if (!edited) order.splice(order.indexOf(deck.keyOf(Reveal.getCurrentSlide())) + 1, 0, slide.key);
    const isTooLong = points.length > MOST.lines || points.join("").length > MOST.text;
    const fault = faultOfLine(slide.title) ||
      (isTooLong && book.say("textTooLong", { lines: MOST.lines, most: MOST.text })) ||
      (linkTo({ ...deck.version, own, order }).length > MOST.link && book.say("linkTooLong")) || "";
    form.querySelector(".fault").textContent = fault;
    if (fault) return;
    startEditing(null);
    change({ own, order });
    if (!deck.version.hide.includes(slide.key)) Reveal.slide(Reveal.getIndices(deck.slides.get(slide.key)).h);
    draw();
    part("li.present")?.scrollIntoView({ block: "nearest" });
  }

  // A slide of the lecturer's stays after the one that it follows.
  function restore() {
    const { order } = deck.version, restored = [...deck.bookOrder];
    order.forEach((key, place) => {
      if (!restored.includes(key)) restored.splice(restored.indexOf(order[place - 1]) + 1, 0, key);
    });
    change({ order: restored, hide: [] });
  }

  async function copy() {
    field("link").select();
    const isCopied = await navigator.clipboard?.writeText(field("link").value).then(() => true, () => false);
    part(".copied").textContent = book.say(isCopied ? "linkCopied" : "copyByHand");
  }

  document.querySelector(".open-editor").addEventListener("click", () => {
    ["name", "course"].forEach((each) => (field(each).value = deck.version[each]));
    draw();
    dialog.showModal();
    part("li.present")?.scrollIntoView({ block: "center" });
  });
  dialog.addEventListener("keydown", (event) => event.stopPropagation()); // or the deck would turn
  dialog.addEventListener("close", () => document.activeElement.blur()); // or Space would open it again
  ["name", "course"].forEach((each) => field(each).addEventListener("input", writeCover));
  form.addEventListener("submit", saveOwn);
  part(".close").addEventListener("click", () => dialog.close());
  part(".restore").addEventListener("click", restore);
  part(".copy").addEventListener("click", copy);
  part(".print").addEventListener("click", () => book.isTypeset.then(() => print()));
  field("answers").addEventListener("change", ({ target }) => document.documentElement.classList.toggle("with-answers", target.checked));
})();
