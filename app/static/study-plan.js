// From what a student has done: their skills, their slips, and what to do next. It touches no page.
(() => {
  "use strict";
  const dayOf = (time) => new Date(time).setHours(0, 0, 0, 0);

  // The records of one section of the store, the earliest first. A file may hold anything.
  function entries(records) {
    return Object.entries(records)
      .map(([key, value]) => {
        const [number, seed, slip] = key.split("/");
        const [outcome, time] = value.split(" ");
        return { number, seed, slip, outcome, time: Date.parse(time) };
      })
      .filter(({ time }) => !Number.isNaN(time))
      .sort((a, b) => a.time - b.time);
  }

  function ownState(attempts, now) {
    const last = attempts.at(-1);
    if (!last) return { state: "new", time: 0 };
    if (last.outcome !== "clean") return { state: "missed", time: last.time };
    const lastFault = attempts.map(({ outcome }) => outcome === "clean").lastIndexOf(false);
    const days = new Set(attempts.slice(lastFault + 1).map(({ time }) => dayOf(time)));
    const isFirm = days.size > 1;
    return { state: isFirm ? "firm" : "mastered", time: last.time, isDue: !isFirm && dayOf(last.time) < dayOf(now) };
  }

  const isMastered = ({ state }) => state === "mastered" || state === "firm";

  // A skill is "skipped" if the student has since solved an exercise that needs it.
  function states(data, attempts, now) {
    const numbers = Object.keys(data.skills);
    const own = Object.fromEntries(numbers.map((number) => [number, ownState(attempts.filter((each) => each.number === number), now)]));
    const covers = (number) => (other) =>
      data.skills[other].includes.includes(number) && isMastered(own[other]) && own[other].time >= own[number].time;
    return Object.fromEntries(numbers.map((number) => {
      const by = !isMastered(own[number]) && numbers.find(covers(number));
      return [number, by ? { state: "skipped", by } : own[number]];
    }));
  }

  // One name can stand for different mistakes in different exercises.
  const cureOf = (data, slip, number) => [data.curesIn[number] ?? {}, data.cures].find((cures) => Object.hasOwn(cures, slip))?.[slip];

  // A slip in a step may leave its own exercise's answers right. Then it is practised in another,
  // best one of a skill and with the same explanation.
  function whereItShows(data, slip, number) {
    const shows = (each) => Object.values(data.exercises[each].seeds).some((slips) => slips.includes(slip));
    const rank = (each) => 2 * (cureOf(data, slip, each)?.section !== cureOf(data, slip, number).section) + !data.skills[each];
    return shows(number) ? number : Object.keys(data.exercises).filter(shows).sort((a, b) => rank(a) - rank(b))[0] ?? number;
  }

  // The most frequent first. One is open until it is avoided where it would have shown.
  function slips(data, records) {
    const found = new Map();
    for (const { number, slip, outcome } of records) {
      const cure = Object.hasOwn(data.exercises, number) && cureOf(data, slip, number);
      if (!cure) continue;
      const key = `${slip} ${cure.section}`;
      if (outcome === "made") found.set(key, { slip, cure, madeIn: number, isOpen: true, count: (found.get(key)?.count ?? 0) + 1 });
      else if (found.has(key)) found.get(key).isOpen = false;
    }
    const placed = [...found.values()].map((each) => ({ ...each, number: whereItShows(data, each.slip, each.madeIn) }));
    return placed.sort((a, b) => b.count - a.count);
  }

  // It leaves out a question that needs a skill which has just been missed.
  function nextInDiagnostic(data, route, skills) {
    const mayKnow = (number) => data.skills[number].includes.every((each) => skills[each].state !== "missed");
    return data.diagnostic.find((number) => route.includes(number) && skills[number].state === "new" && mayKnow(number));
  }

  // `work` has the store's `attempts` and `slips`, the `route`, and what the student is doing or has done.
  book.plan = (data, work, now = Date.now()) => {
    const attempts = entries(work.attempts);
    const route = data.routes[work.route];
    const skills = states(data, attempts, now);
    const own = slips(data, entries(work.slips));
    const probe = nextInDiagnostic(data, route, skills);
    const open = own.find(({ isOpen }) => isOpen);
    const due = route.find((number) => skills[number].isDue);
    const first = route.find((number) => ["new", "missed"].includes(skills[number].state));
    const next = (work.isInAnExam && { why: "sitting" }) ||
      (work.isDiagnosing && probe && { why: "diagnostic", number: probe }) ||
      (open && { why: "slip", ...open }) ||
      (due && { why: "review", number: due }) ||
      (first && { why: skills[first].state, number: first }) ||
      { why: work.hasSatAnExam ? "rest" : "exam" };
    return { skills, slips: own, next, hasDiagnostic: Boolean(probe) };
  };
  book.plan.cureOf = cureOf;
})();
