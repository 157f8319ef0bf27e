// The page "Study": the next step and its exercise, the map of the skills, and the student's slips.
(() => {
  "use strict";
  if (!book.study) return;
  const { make, say, store, button, study } = book;
  const { data, reading, nameOf } = study;
  const part = (selector) => document.querySelector(`#study-next ${selector}`);
  const [desk, advice, fault] = [".desk", ".advice", ".error"].map(part);
  const route = () => Object.keys(data.routes).find((name) => name === store.get("study", "route")) ?? "week";
  const outcomeOf = (task) => store.get("attempts", `${task.number}/${task.seed}`)?.split(" ")[0];
  const guarded = study.guard(fault);
  let onTheDesk; // the task that is shown
  let drawn; // what the rest was last drawn from

  const plan = () => book.plan(data, {
    attempts: store.all("attempts"),
    slips: store.all("slips"),
    route: route(),
    isDiagnosing: store.get("study", "diagnostic") === "on",
    hasSatAnExam: Boolean(study.exam()?.ended),
    isInAnExam: Boolean(study.exam() && !study.exam().ended),
  });

  function toRead({ number, slip, madeIn = number, why }) {
    const cure = slip && book.plan.cureOf(data, slip, String(madeIn));
    if (cure) return [reading("readFirst", [cure.section])];
    if (!data.skills[number] || why === "diagnostic") return [];
    const { sections, includes } = data.skills[number];
    const { skills } = plan();
    const lacking = includes.filter((each) => ["new", "missed"].includes(skills[each].state));
    const before = [...new Set(lacking.flatMap((each) => data.skills[each].sections))];
    return [reading("taughtIn", sections), ...(before.length ? [" ", reading("buildsOn", before)] : [])];
  }

  async function showTask() {
    const task = study.task();
    if (JSON.stringify(task) === onTheDesk) return;
    const wanted = (onTheDesk = JSON.stringify(task));
    if (!task) return desk.replaceChildren();
    const root = await study.exercise(task, nameOf(task.number)).catch((error) => {
      onTheDesk = undefined;
      throw error;
    });
    if (wanted !== onTheDesk) return;
    root.querySelector(".heading").after(make("p", { className: "to-read" }, ...toRead(task)));
    if (task.why === "diagnostic") root.querySelector(".actions").append(button("notYet", () => skip(task)));
    book.startExercise(root);
    root.addEventListener("solved", () => {
      store.set("solved", task.number, true);
      if (task.madeIn && outcomeOf(task) === "clean") book.noteAvoided(task.madeIn, `${task.number}-${task.seed}`, task.slip);
      advice.scrollIntoView({ block: "nearest" });
    });
    root.addEventListener("submit", () => root.dispatchEvent(new Event("book-checked", { bubbles: true })));
    desk.replaceChildren(root);
    await book.typeset(root);
  }

  // An exercise that was left untouched comes back, so that looking does not use up its data.
  study.practise = ({ number, slip, madeIn, why }) => guarded(async () => {
    const task = study.task();
    const isInHand = task?.number === number && task.slip === slip && !outcomeOf(task);
    study.keep("task", { number, seed: isInHand ? task.seed : await study.newSeed(number, slip), slip, madeIn, why });
    await showTask();
    desk.focus({ preventScroll: true });
    desk.scrollIntoView();
  });

  function doNext() {
    const { next } = plan();
    if (next.why !== "diagnostic") store.set("study", "diagnostic", undefined);
    if (next.number) return study.practise(next);
    study.clearDesk();
    document.querySelector("#study-exam").closest("section").scrollIntoView();
  }

  function skip(task) {
    book.noteSkipped(task.number, task.seed);
    if (plan().next.why === "diagnostic") return doNext();
    study.clearDesk();
    advice.scrollIntoView({ block: "center" });
  }

  function diagnose() {
    store.set("study", "diagnostic", "on");
    doNext();
  }

  function reason({ why, number, slip }) {
    const words = say(`why_${why}`, { name: number && nameOf(number) });
    return why === "slip" ? `${words} ${study.slipInWords(slip)}` : words;
  }

  // While an exercise is in hand, it is the next thing to do.
  function showAdvice({ next, hasDiagnostic }, task) {
    const outcome = task && outcomeOf(task);
    if (task && !outcome) return advice.replaceChildren(make("p", {}, say("inHand")));
    const go = Object.assign(button("doNext", doNext), { className: "go" });
    const isOffered = hasDiagnostic && store.get("study", "diagnostic") !== "on" && Object.keys(store.all("attempts")).length < 3;
    advice.replaceChildren(
      ...(outcome && Object.hasOwn(book.words, `outcome_${outcome}`) ? [make("p", { className: "outcome" }, say(`outcome_${outcome}`))] : []),
      make("p", { className: "why" }, reason(next), " ", ...(next.number ? toRead(next) : [])),
      make("p", { className: "actions" }, ...(next.why === "rest" ? [] : [go]), ...(isOffered ? [button("diagnose", diagnose)] : [])),
    );
  }

  function skill(number, { state, by, isDue }) {
    const isOnRoute = data.routes[route()].includes(number);
    const key = isDue ? "due" : state === "new" && !isOnRoute ? "aside" : state;
    const status = make("small", {}, say(`skill_${key}`, { name: by && nameOf(by) }));
    const onclick = () => study.practise({ number, why: "chosen" });
    return make("li", {}, make("button", { type: "button", className: `skill ${key}`, onclick }, nameOf(number), status));
  }

  function showSkills({ skills }) {
    for (const stage of document.querySelectorAll("#study-skills .stage")) {
      const own = data.routes.whole.filter((number) => number.startsWith(`${stage.dataset.chapter}.`));
      stage.querySelector("ul").replaceChildren(...own.map((number) => skill(number, skills[number])));
    }
  }

  function slipRow({ slip, cure, number, madeIn, count, isOpen }) {
    const times = say(count === 1 ? "once" : "times", { count });
    return make("li", {},
      make("p", {}, study.slipInWords(slip), " ", make("strong", {}, isOpen ? times : `${times} ${say("avoidedSince")}`)),
      make("p", {}, reading("taughtIn", [cure.section]), " ", study.link(cure.explorer, say("seeExplorer"))),
      button("tryWithSlip", () => study.practise({ number, slip, madeIn, why: "slip" })));
  }

  function show() {
    const [now, task] = [plan(), study.task()];
    const from = JSON.stringify([now, task, task && outcomeOf(task), route()]);
    if (from === drawn) return;
    drawn = from;
    part(`[value=${route()}]`).checked = true;
    showAdvice(now, task);
    showSkills(now);
    const slips = now.slips.length ? make("ol", {}, ...now.slips.map(slipRow)) : make("p", {}, say("noSlips"));
    document.querySelector("#study-slips").replaceChildren(slips);
  }

  part(".routes").addEventListener("change", ({ target }) => store.set("study", "route", target.value));
  addEventListener("book-progress", show);
  study.clearDesk = () => {
    study.keep("task", null);
    return guarded(showTask);
  };
  addEventListener("book-replaced", () => {
    if (!study.isCurrent(desk, study.task() ?? undefined)) onTheDesk = undefined;
    show();
    guarded(showTask);
  });
  show();
  guarded(showTask);
})();
