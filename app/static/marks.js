// Marks the words of a search, in its results and in the section that one of them opens.
(() => {
  "use strict";
  const SHORTEST_STEM = 4; // a shorter word, such as AM, must match whole

  // With no capitals or accents, and as long as the text, so that positions carry over.
  const plain = (text) => text.replace(/\P{ASCII}/gu, (letter) => letter.length > 1 ? letter : letter.normalize("NFD")[0]).toLowerCase();

  function patternOf(word) {
    const stem = word.length > SHORTEST_STEM ? word.replace(/(es|s)$/, "") : word;
    const literal = stem.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    return stem.length < SHORTEST_STEM ? `${literal}(?![\\p{L}\\d])` : `${literal}\\p{L}*`;
  }

  // The start and the end of each match. A word matches whatever begins with it, less its plural.
  book.matchesOf = (text, query) => {
    const pattern = new RegExp(`(?<![\\p{L}\\d])(?:${plain(query).split(/\s+/).map(patternOf).join("|")})`, "gu");
    return [...plain(text).matchAll(pattern)].map(({ 0: found, index }) => [index, index + found.length]);
  };

  book.marked = (text, query) => {
    const pieces = [];
    let done = 0;
    for (const [start, end] of book.matchesOf(text, query)) {
      pieces.push(text.slice(done, start), book.make("mark", {}, text.slice(start, end)));
      done = end;
    }
    return [...pieces, text.slice(done)];
  };

  async function markTheSection(section, query) {
    const walker = document.createTreeWalker(section, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const isRead = !text.parentElement.closest("script, style, svg, select, textarea, .math, pre, form, .solution, .hint");
      if (isRead && book.matchesOf(text.data, query).length) text.replaceWith(...book.marked(text.data, query));
    }
    const first = section.querySelector("mark");
    book.unfold(first);
    await new Promise((resolve) => addEventListener("load", resolve));
    await MathJax.startup.promise; // the equations change the page's length
    first?.scrollIntoView({ block: "center", behavior: "instant" });
  }

  const query = new URLSearchParams(location.search).get("mark")?.trim();
  const section = document.getElementById(location.hash.slice(1));
  if (query && section) markTheSection(section, query);
})();
