// A lecturer's own version of a deck: their cover, hidden slides, order, and slides of their own.
// The address holds it, as deck.name, deck.course, deck.hide, deck.order and deck.own. This browser
// also remembers the last one, for an address that holds none.
(() => {
  "use strict";
  const PREFIX = "deck.", ID = "slide-";
  const stage = document.querySelector(".slides"), shelf = document.querySelector(".shelf");
  const name = document.querySelector(".reveal").dataset.deck;
  const [cover, ...ofTheBook] = stage.children;
  const keyOf = (slide) => slide.id.slice(ID.length);
  const bookOrder = ofTheBook.map(keyOf);
  const sectionLinks = [...cover.querySelectorAll("li")];
  const slides = new Map(ofTheBook.map((slide) => [keyOf(slide), slide]));

  // A key that the link lacks, as that of a newer slide, keeps its place after the one before it.
  function completed(order, own) {
    const known = [...bookOrder, ...own.map(({ key }) => key)];
    const keys = [...new Set(order)].filter((key) => known.includes(key));
    known.forEach((key, place) => {
      if (!keys.includes(key)) keys.splice(keys.indexOf(known[place - 1]) + 1, 0, key);
    });
    return keys;
  }

  function read(query) {
    const text = (key) => query.get(PREFIX + key) ?? "";
    const own = query.getAll(`${PREFIX}own`).map((each) => each.split("\n"))
      .filter(([key]) => /^own-\d+$/.test(key)).map(([key, title = "", ...points]) => ({ key, title, points }));
    const [hide, order] = ["hide", "order"].map((key) => text(key).split(".").filter(Boolean));
    return { name: text("name"), course: text("course"), hide, order: completed(order, own), own };
  }

  function written({ name, course, hide, order, own }) {
    const isMoved = order.join() !== bookOrder.join();
    const pairs = [
      ["name", name], ["course", course], ["hide", hide.join(".")], ["order", isMoved ? order.join(".") : ""],
      ...own.map(({ key, title, points }) => ["own", [key, title, ...points].join("\n")]),
    ];
    return new URLSearchParams(pairs.filter(([, value]) => value).map(([key, value]) => [PREFIX + key, value]));
  }

  const keysIn = (query) => [...query.keys()].filter((key) => key.startsWith(PREFIX));

  function address(base) {
    const url = new URL(base);
    keysIn(url.searchParams).forEach((key) => url.searchParams.delete(key));
    written(book.deck.version).forEach((value, key) => url.searchParams.append(key, value));
    return url;
  }

  function ownSlide({ key, title, points }) {
    const list = book.make("ul", {}, ...points.map((point) => book.make("li", {}, point)));
    const parts = [
      book.make("h2", {}, title), book.make("div", { className: "body" }, list),
      book.make("p", { className: "foot" }, book.make("span", { className: "section" })),
    ];
    return book.make("section", { id: ID + key, className: "idea list own theirs" }, ...parts);
  }

  // The cover lists the sections that are left, in their present order.
  function listSections(shown) {
    const sectionOf = (slide) => slide.querySelector(".section").textContent;
    const items = [...new Set(shown.map(sectionOf))].flatMap((section) => {
      const item = sectionLinks.find((each) => each.textContent === section);
      item?.firstChild.setAttribute("href", `#/${shown.find((slide) => sectionOf(slide) === section).id}`);
      return item ?? [];
    });
    cover.querySelector("ul").replaceChildren(...items);
  }

  function show(version) {
    book.deck.version = version;
    const present = Reveal.isReady() && Reveal.getCurrentSlide(), place = present && Reveal.getIndices().h;
    for (const key of [...slides.keys()].filter((each) => !bookOrder.includes(each))) {
      slides.get(key).remove();
      slides.delete(key);
    }
    version.own.forEach((each) => slides.set(each.key, ownSlide(each)));
    for (const key of version.order) (version.hide.includes(key) ? shelf : stage).append(slides.get(key));
    const shown = [...stage.children];
    shown.forEach((slide, before) => (slide.querySelector(".foot").dataset.number = `${before + 1}/${shown.length}`));
    listSections(shown.slice(1));
    cover.querySelector(".lecturer").textContent = [version.name, version.course].filter(Boolean).join("\n");
    if (!present) return;
    const same = shown.findIndex((slide) => slide.id === present.id);
    Reveal.sync();
    Reveal.slide(same < 0 ? Math.min(place, shown.length - 1) : same);
    book.fitSlide(Reveal.getCurrentSlide());
  }

  function change(version) {
    show(version);
    book.remember(address);
    const ofCover = written({ ...read(new URLSearchParams()), name: version.name, course: version.course });
    const ofDeck = written({ ...version, name: "", course: "" });
    book.database.write(new Map([["deck/cover", String(ofCover)], [`deck/${name}`, String(ofDeck)]]));
    dispatchEvent(new Event("deck-changed"));
  }

  async function start() {
    const query = new URLSearchParams(location.search);
    if (keysIn(query).length) return show(read(query));
    await book.database.loaded;
    const kept = ["cover", name].map((key) => book.database.records().get(`deck/${key}`) ?? "");
    show(read(new URLSearchParams(kept.join("&"))));
    if (kept.some(Boolean)) book.remember(address);
  }

  book.deck = { name, cover, bookOrder, slides, keyOf, read, written, show, change };
  book.deck.isArranged = start();
})();
