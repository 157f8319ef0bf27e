// A mock exam: it sets the paper, keeps the clock, and marks it as the lecturer's would be.
(() => {
  "use strict";
  if (!book.study) return;
  const { make, say, button, study } = book;
  const { data } = study;
  const part = (selector) => document.querySelector(`#study-exam ${selector}`);
  const [setting, fault, sitting, clock, marks, paper] = [".setting", ".error", ".sitting", ".clock", ".marks", ".paper"].map(part);
  const actions = part(".sitting > .actions");
  const MINUTE_MS = 60 * 1000;
  const EARNS = ["right", "follows"];
  const chapterOf = (number) => number.split(".")[0];
  const answersOf = (number) => data.exercises[number].answers;
  const figure = (value) => String(Number(value.toFixed(2)));
  const route = () => data.routes[document.querySelector("#study-next [name=route]:checked").value];
  const guarded = study.guard(fault, () => marks.querySelector(".pending")?.replaceChildren(say("notFollowed")));
  let onThePaper; // the exam that is shown

  const shuffled = (items) => items.map((item) => [Math.random(), item]).sort(([a], [b]) => a - b).map(([, item]) => item);

  // It takes from each chapter in turn. What needs no Python comes first, and then the route's skills.
  function choose(chapters, count) {
    const rank = (number) => 4 * !study.seedAtHand(number) + 2 * !route().includes(number) + !data.skills[number];
    const suitable = Object.keys(data.exercises).filter((number) => data.exercises[number].suitsAnExam);
    const piles = shuffled(chapters).map((chapter) =>
      shuffled(suitable.filter((number) => chapterOf(number) === chapter)).sort((a, b) => rank(a) - rank(b)));
    const dealt = Array.from({ length: count }, (_, round) => piles.map((pile) => pile[round % pile.length])).flat();
    return dealt.slice(0, count).sort((a, b) => answersOf(a).length - answersOf(b).length);
  }

  async function begin() {
    const chosen = new FormData(setting);
    if (!chosen.has("chapter")) throw new Error(say("chooseAChapter"));
    const questions = [];
    for (const number of choose(chosen.getAll("chapter"), Number(chosen.get("length")))) {
      const taken = questions.filter((each) => each.number === number).map(({ seed }) => seed);
      questions.push({ number, seed: await study.newSeed(number, undefined, taken) });
    }
    study.keep("exam", { questions, started: Date.now() });
    await study.clearDesk();
    await show();
    sitting.focus({ preventScroll: true });
    sitting.scrollIntoView();
  }

  // Python has shared the points out, for each paper whose questions run from the shortest.
  const pointsOf = ({ questions }) => data.points[questions.map(({ number }) => answersOf(number).length).sort().join("")];

  function tick() {
    const exam = study.exam();
    clock.hidden = !exam || Boolean(exam.ended);
    if (clock.hidden) return;
    const left = Math.ceil(data.minutes[exam.questions.length] - (Date.now() - exam.started) / MINUTE_MS);
    clock.textContent = left > 0 ? say("minutesLeft", { left }) : say("timeIsUp");
  }

  const verdictsOf = (root) => book.verdicts(root.querySelector("form")).filter(({ target }) => target.asked);

  async function handIn() {
    const exam = study.exam();
    const all = [...paper.children].map(verdictsOf);
    const empty = all.flat().filter(({ kind }) => kind === "empty").length;
    if (empty && !confirm(say("handInEmpty", { count: empty }))) return;
    exam.questions.forEach((question, i) => {
      question.typed = Object.fromEntries(answersOf(question.number).map((key) => [key, paper.children[i].querySelector(`[name="${key}"]`).value]));
      book.noteAttempt(question.number, question.seed, all[i], true);
    });
    study.keep("exam", { ...exam, ended: Date.now() });
    const shown = show();
    sitting.scrollIntoView();
    await shown;
  }

  // Only the equations can tell whether a wrong answer follows from an earlier one.
  const mayFollow = (verdicts) => verdicts.filter(({ kind }) => !["right", "empty"].includes(kind)).length > 1;

  async function followThrough(exam) {
    const waiting = exam.questions.filter((question, i) => !question.kinds && mayFollow(verdictsOf(paper.children[i])));
    if (!waiting.length) return;
    marks.prepend(make("p", { className: "pending" }, say("following")));
    for (const question of waiting) {
      const { number, seed, typed } = question;
      question.kinds = (await book.python("study", { wanted: "kinds", number, seed, typed })).kinds;
    }
    if (study.exam()?.started !== exam.started) return;
    onThePaper = JSON.stringify(exam);
    study.keep("exam", exam);
    mark(exam);
  }

  function toRevise(number, slips) {
    const cured = slips.map((slip) => book.plan.cureOf(data, slip, number)?.section).filter(Boolean);
    const sections = [...new Set(cured.length ? cured : data.skills[number]?.sections ?? [])];
    return make("li", {},
      make("p", {}, make("strong", {}, `${study.nameOf(number)}. `), ...(sections.length ? [study.reading("taughtIn", sections)] : [])),
      button("practise", () => study.practise({ number, slip: slips[0], why: "chosen" })));
  }

  // Gives the share of its points that the question earns, and the slips in it.
  function markQuestion(root, { kinds }) {
    const verdicts = verdictsOf(root), likeliest = book.likeliestSlips(verdicts);
    const marked = verdicts.map(({ target, kind }) => {
      const final = Object.hasOwn(data.verdicts, kinds?.[target.key]) ? kinds[target.key] : kind;
      const named = ["slip", "close"].includes(final) && likeliest.has(target) ? [likeliest.get(target)] : [];
      const box = root.querySelector(`[name="${target.key}"]`).parentElement;
      box.dataset.verdict = final;
      box.querySelector(".verdict").textContent = [data.verdicts[final], ...named.map((slip) => window.solarlibRules.slips[slip])].join(" ");
      return { earns: EARNS.includes(final), named };
    });
    return { share: marked.filter(({ earns }) => earns).length / marked.length, slips: marked.flatMap(({ named }) => named) };
  }

  function mark(exam) {
    const points = pointsOf(exam);
    const results = exam.questions.map((question, i) => ({ ...question, ...markQuestion(paper.children[i], question) }));
    results.forEach(({ share }, i) => {
      paper.children[i].querySelector(".summary").textContent = say("earned", { earned: figure(share * points[i]), points: figure(points[i]) });
    });
    const total = results.reduce((sum, { share }, i) => sum + share * points[i], 0);
    const minutes = Math.ceil((exam.ended - exam.started) / MINUTE_MS);
    const weak = results.filter(({ share }) => share < 1);
    marks.replaceChildren(
      make("p", { className: "total" }, say("yourMark", { mark: figure(total), full: data.fullMark })),
      make("p", {}, say("timeTaken", { minutes, allowed: data.minutes[results.length] }), " ", say(weak.length ? "revise" : "nothingToRevise")),
      ...(weak.length ? [make("ul", {}, ...weak.map(({ number, slips }) => toRevise(number, slips)))] : []));
  }

  async function questionOf(exam, question, i) {
    const root = await study.exercise(question, say("question", { place: i + 1, points: figure(pointsOf(exam)[i]) }));
    root.classList.add("question");
    root.querySelector(".hint").remove();
    root.querySelector("form .actions").remove();
    root.querySelector(".steps")?.setAttribute("hidden", "");
    if (!exam.ended) root.querySelector(".solution").remove();
    // Enter must check nothing, here or in follows.js.
    root.addEventListener("submit", (event) => (event.preventDefault(), event.stopPropagation()));
    for (const input of exam.ended ? root.querySelectorAll(".answer input") : []) {
      Object.assign(input, { value: question.typed?.[input.name] ?? "", readOnly: true });
    }
    return root;
  }

  function offerSetting() {
    setting.hidden = false;
    setting.scrollIntoView({ block: "center" });
  }

  async function show() {
    const exam = study.exam();
    if (JSON.stringify(exam) === onThePaper) return;
    const wanted = (onThePaper = JSON.stringify(exam));
    const roots = await Promise.all((exam?.questions ?? []).map((question, i) => questionOf(exam, question, i)));
    if (wanted !== onThePaper) return;
    setting.hidden = Boolean(exam);
    sitting.hidden = !exam;
    paper.replaceChildren(...roots);
    marks.replaceChildren();
    tick();
    if (!exam) return;
    for (const formula of sitting.querySelectorAll("[data-chapters]")) {
      formula.hidden = !exam.questions.some(({ number }) => formula.dataset.chapters.includes(chapterOf(number)));
    }
    const finish = Object.assign(button("handIn", () => guarded(handIn)), { className: "go" });
    actions.replaceChildren(exam.ended ? button("anotherExam", offerSetting) : finish);
    if (exam.ended) mark(exam);
    await book.typeset(paper);
    if (exam.ended) await followThrough(exam);
  }

  // Until the student ticks for themselves, the chapters are those of their route.
  let hasTicked = false;
  function suggest() {
    for (const box of hasTicked ? [] : setting.elements.chapter) box.checked = route().some((number) => chapterOf(number) === box.value);
  }

  setting.addEventListener("change", ({ target }) => (hasTicked ||= target.name === "chapter"));
  setting.addEventListener("submit", (event) => (event.preventDefault(), guarded(begin)));
  addEventListener("book-progress", suggest);
  addEventListener("book-replaced", () => {
    const { questions = [], ended } = study.exam() ?? {};
    if (!ended && ![...paper.children].every((root, i) => study.isCurrent(root, questions[i]))) onThePaper = undefined;
    guarded(show);
  });
  setInterval(tick, 1000);
  suggest();
  const isUnderWay = study.exam() && !study.exam().ended;
  if (isUnderWay) history.scrollRestoration = "manual";
  guarded(show).then(() => isUnderWay && sitting.scrollIntoView());
})();
