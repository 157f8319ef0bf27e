// Marks answers against the tables that Python worked out. It mirrors amounts.py, small_slips.py
// and marking.py, and takes its messages, formats and thresholds from there. What a student types
// is only ever read, never shown.
(() => {
  "use strict";
  const rules = window.solarlibRules;
  const { messages } = rules;
  const WRONG_UNIT = Symbol("wrong unit");

  // As amounts.py.

  function cleaned(text, replacements) {
    return replacements.reduce((t, [pattern, to]) => t.replace(new RegExp(pattern, "g"), to), text);
  }

  function decimalReading(text, factor) {
    const [mantissa, exponent = "0"] = text.split("e");
    const [whole, decimals = ""] = mantissa.split(".");
    const digits = whole + decimals;
    const written = Number(exponent) - decimals.length;
    const zeros = digits.length - digits.replace(/0+$/, "").length;
    const lastPlace = Number(`1e${written + zeros}`) * factor;
    const writtenPlace = decimals ? Number(`1e${written}`) * factor : lastPlace;
    return { value: Number(text) * factor, lastPlace, writtenPlace };
  }

  function clockReading([, hours, minutes, seconds, half]) {
    const place = seconds ? 1 / 3600 : 1 / 60;
    const whole = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
    const value = whole + Number(minutes) / 60 + Number(seconds ?? 0) / 3600;
    return { value, lastPlace: place, writtenPlace: place };
  }

  function factorOf(typed, asked) {
    if (!typed) return 1;
    const spelling = cleaned(typed, rules.unitCleanUp);
    const isIn = (factors) => Object.hasOwn(factors, spelling);
    if (isIn(rules.factors[asked])) return rules.factors[asked][spelling];
    return Object.values(rules.factors).some(isIn) ? WRONG_UNIT : null;
  }

  function readings(typed, unit) {
    const text = cleaned(typed.toLowerCase(), rules.cleanUp);
    const clock = rules.clocks.map((pattern) => text.match(pattern)).find(Boolean);
    if (clock) return unit === rules.clockUnit ? [clockReading(clock)] : WRONG_UNIT;
    const parts = text.match(rules.numberAndUnit);
    const factor = parts && factorOf(parts[2], unit);
    if (factor === WRONG_UNIT) return WRONG_UNIT;
    if (factor === null) return [];
    return rules.notations
      .filter(([pattern]) => parts[1].match(pattern))
      .map(([, thousands, decimal]) => parts[1].replaceAll(thousands, "").replace(decimal, "."))
      .map((number) => decimalReading(number, factor))
      .filter((reading) => Number.isFinite(reading.value));
  }

  // As small_slips.py. A "given" is a verdict that has a reading.

  function miss({ target, reading }, value) {
    const gap = Math.abs(reading.value - value) - rules.halfPlace * reading.lastPlace;
    return Math.max(gap, 0) / target.right[1];
  }

  function missOfTruth(given) {
    return miss(given, given.target.right[0]);
  }

  function missOfSlip(given, slip) {
    const { smallSlips, slips, right } = given.target;
    return miss(given, (smallSlips[slip] ?? slips[slip] ?? right)[0]);
  }

  function missOfRun(given, run) {
    const [value, tolerance] = given.target.right;
    return miss(given, value + (tolerance * given.target.runs[run]) / rules.parts);
  }

  function worst(group, missOf, which) {
    return Math.max(...group.map((given) => missOf(given, which)));
  }

  function rulesOutRounding(group, slip) {
    const honest = Math.min(...group[0].target.runs.map((_, run) => worst(group, missOfRun, run)));
    return honest > rules.muchBetter * worst(group, missOfSlip, slip) + rules.margin;
  }

  function suspects(values) {
    const found = new Map(values.map((given) => [given, { close: [], remark: [] }]));
    for (const slip of new Set(values.flatMap((given) => Object.keys(given.target.smallSlips)))) {
      const slipMiss = worst(values, missOfSlip, slip);
      if (slipMiss >= worst(values, missOfTruth)) continue;
      const groups = [values, ...values.map((given) => [given])];
      const isShown = groups.some((group) => rulesOutRounding(group, slip));
      if (!isShown && slipMiss > 0) continue;
      for (const given of values) {
        if (missOfSlip(given, slip) < missOfTruth(given)) {
          found.get(given)[isShown ? "close" : "remark"].push(slip);
        }
      }
    }
    return found;
  }

  // As marking.py.

  function say(kind, places = {}) {
    return messages[kind].replace(/\{(\w+)\}/g, (_, name) => places[name]);
  }

  function plain(kind, reading) {
    return { kind, message: say(kind), reading };
  }

  function naming(kind, slips, reading) {
    const texts = [...new Set(slips.map((slip) => rules.slips[slip]))];
    const sentences = texts.map((slip, i) => say(i === 0 ? kind : "or", { slip }));
    return { kind, message: sentences.join(" "), reading, slips };
  }

  function holds([value, tolerance], reading) {
    return Math.abs(reading.value - value) <= tolerance;
  }

  function accepts(target, reading) {
    return target.counts.length ? target.counts.includes(reading.value) : holds(target.right, reading);
  }

  function isCoarse(target, reading) {
    if (target.counts.length || reading.value === 0) return false;
    return holds([target.right[0], reading.writtenPlace / 2], reading);
  }

  function slipAmong(bands, meanings) {
    for (const reading of meanings) {
      const named = Object.keys(bands).filter((slip) => holds(bands[slip], reading));
      const distance = (slip) => Math.abs(bands[slip][0] - reading.value);
      if (named.length) return naming("slip", named.sort((a, b) => distance(a) - distance(b)), reading);
    }
    return null;
  }

  function judge(target, typed) {
    if (!typed.trim()) return { kind: "empty", message: "" };
    const { unit } = target;
    const meanings = readings(typed, unit);
    if (meanings === WRONG_UNIT) return { kind: "unit", message: say(unit ? "unit" : "no_unit", { unit }) };
    if (!meanings.length) return plain("unreadable");
    const right = meanings.find((reading) => accepts(target, reading));
    if (right) return plain("right", right);
    if (meanings.some((reading) => isCoarse(target, reading))) return plain("coarse");
    const slip = slipAmong({ ...target.slips, ...target.smallSlips }, meanings);
    const isFraction = target.counts.length && meanings.every((reading) => reading.value % 1);
    return slip ?? plain(isFraction ? "fraction" : "wrong");
  }

  function weighedTogether(verdicts) {
    const found = suspects(verdicts.filter(({ target, reading }) => reading && !target.counts.length));
    return verdicts.map((verdict) => {
      const slips = verdict.kind === "right" && found.get(verdict);
      if (slips && slips.close.length) return { ...verdict, ...naming("close", slips.close) };
      if (slips && slips.remark.length) return { ...verdict, message: naming("remark", slips.remark).message };
      return verdict;
    });
  }

  function summary(targets, kinds) {
    const first = kinds.findIndex((kind) => !["right", "empty", "coarse"].includes(kind));
    if (first >= 0) {
      const advice = say("first", { name: targets[first].name });
      const isLoose = kinds[first] === "wrong" && kinds[first - 1] === "empty";
      return isLoose ? `${advice} ${messages.earlier}` : advice;
    }
    if (kinds.includes("coarse")) return say("more_figures", { name: targets[kinds.indexOf("coarse")].name });
    if (targets.every((target, i) => !target.asked || kinds[i] === "right")) return messages.solved;
    return kinds.includes("right") ? messages.so_far : messages.empty;
  }

  // The page.

  function showVerdict(input, kind, message) {
    input.parentElement.dataset.verdict = kind;
    input.parentElement.querySelector(".verdict").textContent = message;
  }

  const inputOf = (form, target) => form.querySelector(`input[name="${target.key}"]`);

  // Each has its `target`, its `kind` and its `message`, and any `slips` that fit.
  book.verdicts = (form) =>
    weighedTogether(JSON.parse(form.dataset.targets).map((target) => ({ target, ...judge(target, inputOf(form, target).value) })));

  // Returns whether the exercise is solved.
  function check(form) {
    const verdicts = book.verdicts(form);
    verdicts.forEach(({ target, kind, message }) => showVerdict(inputOf(form, target), kind, message));
    const said = summary(verdicts.map(({ target }) => target), verdicts.map(({ kind }) => kind));
    form.querySelector(".summary").textContent = said;
    form.dispatchEvent(new CustomEvent("book-marked", { bubbles: true, detail: verdicts }));
    return said === messages.solved;
  }

  function start(root) {
    root.addEventListener("submit", (event) => {
      event.preventDefault();
      if (event.target.dataset.targets && check(event.target)) root.dispatchEvent(new Event("solved"));
    });
    root.addEventListener("input", ({ target }) => {
      if (!target.closest(".answer")) return;
      showVerdict(target, "empty", "");
      root.querySelector(".summary").textContent = "";
    });
    root.classList.add("ready");
  }

  book.startExercise = start;
  document.querySelectorAll(".exercise:not(.coding)").forEach(start);
})();
