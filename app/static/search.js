// Finds the sections that hold every word of the query. marks.js says what a match is.
(() => {
  "use strict";
  const { make, say, matchesOf, marked } = book;
  const EXCERPT = { before: 70, after: 170 }; // characters
  const query = new URLSearchParams(location.search).get("q")?.trim() ?? "";
  const words = query.split(/\s+/);

  // A heading counts most, and then a definition. A long section gains little by its length.
  function score({ title, terms, text }) {
    const scores = words.map((word) => {
      const count = (part) => matchesOf(part, word).length;
      return 6 * Math.sign(count(title)) + 5 * Math.sign(count(terms)) + Math.min(Math.sqrt(count(text)), 3);
    });
    return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each);
  }

  function excerpt(text) {
    const [first = 0] = matchesOf(text, query)[0] ?? [];
    const start = first > EXCERPT.before ? text.indexOf(" ", first - EXCERPT.before) + 1 : 0;
    const end = text.indexOf(" ", first + EXCERPT.after);
    return `${start ? "…" : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`;
  }

  function item({ address, page, title, text }) {
    const link = make("a", { href: address.replace("#", `?${new URLSearchParams({ mark: query })}#`) }, ...marked(title, query));
    return make("li", {}, link, make("small", {}, page === title ? "" : page), make("p", {}, ...marked(excerpt(text), query)));
  }

  const field = document.querySelector(".bd-search-container input");
  field.value = query;
  if (!query) return field.focus();
  const scored = book.sections.map((section) => ({ section, points: score(section) })).filter(({ points }) => points);
  const found = scored.sort((a, b) => b.points - a.points).map(({ section }) => item(section));
  const summary = found.length ? say("found", { count: found.length }) : say("nothingFound");
  document.getElementById("search-results").append(
    make("p", { className: "search-summary", role: "status" }, summary),
    make("ul", { className: "found" }, ...found),
  );
})();
