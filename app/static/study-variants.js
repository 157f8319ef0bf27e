// For the page "Study": what it keeps, and variants that the student has not seen.
(() => {
  "use strict";
  const { make, say, store } = book;
  const source = document.querySelector("#study-next > script");
  if (!source) return;
  const data = JSON.parse(source.textContent);
  book.variantsAtHand = {}; // the scripts of the variants add to it

  // What is kept may have come from a file, so it counts only if it `isSound`.
  function kept(key, isSound) {
    try {
      const value = JSON.parse(store.get("study", key));
      return isSound(value) ? value : null;
    } catch {
      return null;
    }
  }

  const keep = (key, value) => store.set("study", key, value === null ? undefined : JSON.stringify(value));
  const isVariant = ({ number, seed }) => Object.hasOwn(data.exercises, number) && Number.isSafeInteger(seed) && seed > 0;
  const task = () => kept("task", isVariant);
  const exam = () => kept("exam", ({ questions, started }) =>
    Object.hasOwn(data.minutes, questions.length) && questions.every(isVariant) && Number.isFinite(started));

  function seen(number) {
    const keys = ["attempts", "answers"].flatMap((section) => Object.keys(store.all(section)));
    const inHand = [task(), ...(exam()?.questions ?? [])].filter(Boolean).map((each) => `${each.number}/${each.seed}`);
    const own = [...keys, ...inHand].map((key) => key.split("/")).filter(([of]) => of === number);
    return [...new Set(own.map(([, seed]) => Number(seed)).filter((seed) => Number.isSafeInteger(seed) && seed > 0))];
  }

  // One that comes with the page, and in which the slip would show, if there is one.
  function seedAtHand(number, slip, besides = []) {
    const known = [...seen(number), ...besides];
    const found = Object.entries(data.exercises[number].seeds)
      .find(([seed, slips]) => !known.includes(Number(seed)) && (!slip || slips.includes(slip)));
    return found && Number(found[0]);
  }

  async function newSeed(number, wanted, besides = []) {
    const slip = Object.values(data.exercises[number].seeds).flat().includes(wanted) ? wanted : undefined;
    const atHand = seedAtHand(number, slip, besides);
    const known = [...seen(number), ...besides, ...Object.keys(data.exercises[number].seeds).map(Number)];
    return atHand || (await book.python("study", { wanted: "seed", number, seen: known, slip })).seed;
  }

  async function htmlOf(number, seed) {
    const key = `${number}/${seed}`;
    const { seeds, script } = data.exercises[number];
    if (!book.variantsAtHand[key] && seeds[seed]) await book.loadScript(new URL(script, location.href));
    book.variantsAtHand[key] ??= (await book.python("study", { wanted: "html", number, seed })).html;
    return book.variantsAtHand[key];
  }

  // An exercise whose answers are kept as they are typed.
  async function exercise({ number, seed }, heading) {
    const variant = make("template", { innerHTML: await htmlOf(number, seed) }).content.firstElementChild;
    variant.querySelectorAll(".another, .seed").forEach((part) => part.remove());
    const root = make("div", { className: "exercise ready" }, make("p", { className: "heading" }, heading), variant);
    root.dataset.number = number;
    for (const input of variant.querySelectorAll(".answer input")) {
      const key = `${number}/${seed}/${input.name}`;
      input.value = store.get("answers", key) ?? "";
      input.addEventListener("input", () => store.set("answers", key, input.value || undefined));
      // The same exercise may be on the desk and in the exam.
      const label = input.parentElement.querySelector("label");
      const verdict = input.parentElement.querySelector(".verdict");
      label.htmlFor = input.id = `${input.id}-${seed}`;
      input.setAttribute("aria-describedby", (verdict.id = `${input.id}-verdict`));
    }
    return root;
  }

  // Whether its boxes hold what is stored. Another tab, or a file, may have changed that.
  const isCurrent = (root, { number, seed } = {}) => [...root.querySelectorAll(".answer input")]
    .every((input) => input.value === (store.get("answers", `${number}/${seed}/${input.name}`) ?? ""));

  // Makes a function that does some work, and shows in `fault` why it failed, if it did.
  const guard = (fault, afterAFault = () => {}) => async (work) => {
    fault.textContent = "";
    try {
      await work();
    } catch (error) {
      fault.textContent = error.message;
      afterAFault();
    }
  };

  const link = (href, text) => make("a", { href }, text);
  const sectionLink = (number) => link(data.sections[number].address, data.sections[number].title);
  const listed = (links) => links.flatMap((each, i) => (i ? ["; ", each] : [each]));
  const reading = (key, sections) => make("span", {}, `${say(key)} `, ...listed(sections.map(sectionLink)), ".");
  const nameOf = (number) => data.skills[number]?.name ?? data.exercises[number].title;
  const slipInWords = (slip) => say("yourSlip", { slip: window.solarlibRules.slips[slip] });

  book.study = { data, keep, task, exam, seedAtHand, newSeed, exercise, isCurrent, guard, link, reading, nameOf, slipInWords };
})();
