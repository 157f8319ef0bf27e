// A fold of the texts that were replaced, from which a reader can have any of them back.
(() => {
  "use strict";
  const { make, say, store, button } = book;

  function row(section, { key, label }, text) {
    function bringBack({ target }) {
      // The button is about to go, so the focus moves to the text.
      const fold = target.closest("details");
      store.replace(section, key, text);
      fold.dispatchEvent(new CustomEvent("brought-back", { detail: key }));
    }
    const name = label ? [make("span", {}, label)] : [];
    const shown = make(section === "code" ? "pre" : "b", {}, text);
    return make("li", {}, ...name, shown, button(section === "code" ? "undoReset" : "undoAnswer", bringBack));
  }

  // `places` gives the { key, label } of each box that the fold serves at present.
  book.earlierTexts = (section, places) => {
    const summary = make("summary");
    const list = make("ul");
    const fold = make("details", { className: "earlier" }, summary, list);
    let listed;

    function show() {
      const found = places().flatMap((place) => store.earlier(section, place.key).map((text) => [place, text]));
      if (JSON.stringify(found) === listed) return;
      listed = JSON.stringify(found);
      list.replaceChildren(...found.map(([place, text]) => row(section, place, text)));
      summary.textContent = say("earlier", { count: found.length });
      fold.hidden = found.length === 0;
    }

    addEventListener("book-progress", show);
    show();
    return { fold, show };
  };
})();
