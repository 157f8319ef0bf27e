// Remembers, on any page, how the first try at each variant went, and which slips were made.
(() => {
  "use strict";
  const { store } = book;
  const MISTAKES = ["wrong", "slip", "close"];
  const stamped = (word) => `${word} ${new Date().toISOString()}`;

  // Only the first outcome counts, and the book's own data never do: their answers are in print.
  function settle(number, seed, outcome) {
    if (seed && !store.get("attempts", `${number}/${seed}`)) store.set("attempts", `${number}/${seed}`, stamped(outcome));
  }

  // The slip of each mistaken target. Where several fit, it is the one that explains most of the others too.
  book.likeliestSlips = (verdicts) => {
    const slipped = verdicts.filter(({ kind, slips }) => MISTAKES.includes(kind) && slips);
    const named = slipped.flatMap(({ slips }) => slips);
    const count = (slip) => named.filter((each) => each === slip).length;
    return new Map(slipped.map(({ target, slips }) => [target, slips.reduce((best, slip) => (count(slip) > count(best) ? slip : best))]));
  };

  // `verdicts` are those of exercise.js. With `isFinal`, an empty answer is a miss.
  book.noteAttempt = (number, seed, verdicts, isFinal = false) => {
    const mistakes = verdicts.filter(({ kind }) => MISTAKES.includes(kind));
    for (const slip of book.likeliestSlips(verdicts).values()) {
      const key = `${number}/${seed}/${slip}`;
      if (!store.get("slips", key)?.startsWith("made")) store.set("slips", key, stamped("made"));
    }
    const asked = verdicts.filter(({ target }) => target.asked);
    const isSolved = asked.every(({ kind }) => kind === "right");
    if (mistakes.length || (isFinal && !isSolved)) return settle(number, seed, "missed");
    if (!isSolved || !seed || store.get("attempts", `${number}/${seed}`)) return;
    const madeBefore = new Set(Object.keys(store.all("slips")).map((key) => key.split("/")[2]));
    const possible = asked.flatMap(({ target }) => Object.keys({ ...target.slips, ...target.smallSlips }));
    for (const slip of new Set(possible.filter((each) => madeBefore.has(each)))) book.noteAvoided(number, seed, slip);
    settle(number, seed, "clean");
  };

  book.noteAvoided = (number, occasion, slip) => store.set("slips", `${number}/${occasion}/${slip}`, stamped("avoided"));
  book.noteSkipped = (number, seed) => settle(number, seed, "missed");

  // An exam's questions are noted when it is handed in.
  function placeOf(element) {
    const number = element.closest(".exercise:not(.coding, .question)")?.dataset.number;
    const variant = element.closest(".variant");
    return number && variant ? [number, variant.dataset.seed] : null;
  }

  document.addEventListener("book-marked", ({ target, detail }) => {
    if (placeOf(target)) book.noteAttempt(...placeOf(target), detail);
  });
  document.addEventListener("toggle", ({ target }) => {
    if (target.open && target.matches(".solution") && placeOf(target)) settle(...placeOf(target), "shown");
  }, true);
})();
