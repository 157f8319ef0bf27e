// A reader's progress: in the browser, and as a file. docs/site.md has the format.
(() => {
  "use strict";
  const FORMAT = "solar-radiation-progress";
  const VERSION = 2;
  // Each section maps a key to a value of this type.
  const SECTIONS = {
    answers: "string", solved: "boolean", code: "string", variants: "string",
    attempts: "string", slips: "string", study: "string",
  };
  const OF_STUDY = ["attempts", "slips", "study"]; // new in version 2
  const OPTIONAL = ["variants", ...OF_STUDY];
  const absent = () => Object.fromEntries(OPTIONAL.map((section) => [section, {}]));
  const TEXTS = ["answers", "code"];
  const MOST_EARLIER = 10; // texts that are kept for each answer or cell
  const { database } = book;
  const typedHere = new Map(); // what this page last wrote under each key

  function parsed(text) {
    let progress;
    try {
      progress = { ...absent(), ...JSON.parse(text) };
    } catch {
      throw new Error(book.say("notProgress"));
    }
    if (progress?.format === FORMAT && progress.version > VERSION) throw new Error(book.say("tooNew"));
    const isSound = ([name, type]) =>
      progress[name]?.constructor === Object && Object.values(progress[name]).every((value) => typeof value === type);
    if (progress?.format !== FORMAT || ![1, VERSION].includes(progress.version) || !Object.entries(SECTIONS).every(isSound)) {
      throw new Error(book.say("notProgress"));
    }
    return progress;
  }

  // A record's name is its section and its key, as in "answers/3.1/7/Dd". These come before that
  // for what is no part of the file: "earlier/", "filed/", "due/" and "shown/".
  const record = (name) => database.records().get(name);
  const isIn = (sections, name) => sections.includes(name.split("/")[0]);
  const work = () => [...database.records()].filter(([name]) => isIn(Object.keys(SECTIONS), name));
  const recordsOf = (progress) =>
    Object.keys(SECTIONS).flatMap((section) => Object.entries(progress[section]).map(([key, value]) => [`${section}/${key}`, value]));
  const asFiled = (records) => records.map(([name, value]) => [`filed/${name}`, value]);

  function all(section) {
    const own = work().filter(([name]) => isIn([section], name));
    return Object.fromEntries(own.map(([name, value]) => [name.slice(section.length + 1), value]));
  }

  // The record that holds this text among those that were replaced, or none.
  function setAside(name, text) {
    if (!isIn(TEXTS, name) || !text?.trim()) return [];
    const others = (record(`earlier/${name}`) ?? []).filter((each) => each !== text);
    return [[`earlier/${name}`, [text, ...others].slice(0, MOST_EARLIER)]];
  }

  function write(records) {
    const written = database.write(new Map(records), (name, text) => isIn(TEXTS, name) && write(setAside(name, text)));
    dispatchEvent(new Event("book-progress"));
    return written;
  }

  // For a change that is not typing: both texts can be had back later, and the page follows.
  function replace(records, alongside = []) {
    const replaced = records.flatMap(([name, value]) => (record(name) === value ? [] : setAside(name, record(name))));
    records.forEach(([name]) => typedHere.delete(name));
    const written = write([...alongside, ...replaced, ...records]);
    dispatchEvent(new Event("book-replaced"));
    return written;
  }

  // Version 1 kept the progress, and a journal of replaced texts, in localStorage. They leave it
  // only once the database holds them. What cannot be read is left where it is.
  async function moveFromLocalStorage() {
    const names = [FORMAT, `${FORMAT}-journal`];
    const texts = names.map((name) => localStorage.getItem(name));
    if (texts[0] === null) return;
    const records = recordsOf(parsed(texts[0]));
    const journal = JSON.parse(texts[1]) ?? {};
    const earlier = TEXTS.flatMap((section) =>
      Object.entries(journal.earlier?.[section] ?? {}).map(([key, olds]) => [`earlier/${section}/${key}`, olds]));
    const filed = journal.filed ? asFiled(recordsOf({ ...absent(), ...journal.filed })) : [];
    const due = Object.entries(journal.due ?? {}).map(([name, time]) => [`due/${name}`, time]);
    const isMoved = await replace(records, [...earlier, ...filed, ...due].filter(([name]) => !record(name)));
    if (isMoved && localStorage.getItem(FORMAT) === texts[0]) names.forEach((name) => localStorage.removeItem(name));
  }

  book.store = {
    get: (section, key) => record(`${section}/${key}`),
    all,
    isKept: database.isKept,
    loaded: database.loaded.then(moveFromLocalStorage).catch(() => {}),

    asText() {
      const sections = Object.keys(SECTIONS).map((section) => [section, all(section)]);
      const needed = sections.filter(([section, held]) => !OPTIONAL.includes(section) || Object.keys(held).length);
      return JSON.stringify({ format: FORMAT, version: VERSION, ...Object.fromEntries(needed) }, null, 1);
    },

    // With no value, the key is removed. Text from another tab or visit is set aside first.
    set(section, key, value) {
      const name = `${section}/${key}`;
      const replaced = record(name) === typedHere.get(name) ? [] : setAside(name, record(name));
      typedHere.set(name, value);
      return write([...replaced, [name, value]]);
    },

    replace: (section, key, value) => replace([[`${section}/${key}`, value]]),

    // The texts that have been replaced, the latest first.
    earlier(section, key) {
      const name = `${section}/${key}`;
      return (record(`earlier/${name}`) ?? []).filter((text) => text !== record(name));
    },

    // Nothing stays in the browser, which may be a shared one. It returns a function that undoes it.
    clear() {
      const before = work();
      const rest = [...database.records()].filter(([name]) => !isIn(Object.keys(SECTIONS), name));
      database.clear();
      dispatchEvent(new Event("book-replaced"));
      dispatchEvent(new Event("book-progress"));
      return () => {
        write(rest.filter(([name]) => !record(name)));
        replace(before);
      };
    },

    // Adds a file's progress. `prefersFile` is asked, with their count, if some entries differ.
    async merge(text, prefersFile) {
      const theirs = recordsOf(parsed(text));
      await book.store.loaded;
      const differs = ([name, value]) => !isIn(OPTIONAL, name) && ![undefined, value].includes(record(name));
      const count = theirs.filter(differs).length;
      const takesTheirs = !count || prefersFile(count);
      await database.reread(); // another tab may have written while the question was open
      // A first try cannot be made again, and an exam in this browser may be under way.
      const isTaken = ([name]) => record(name) === undefined || (takesTheirs && !isIn(OF_STUDY, name));
      await replace(theirs.filter(isTaken), asFiled(theirs));
    },

    // Whether there is work that no file, saved or loaded, is known to hold.
    hasUnfiledWork: () => work().some(([name, value]) => record(`filed/${name}`) !== value),

    markAsFiled: () => write(asFiled(work())),

    // When something that should happen only now and then may next happen, or 0.
    dueAt: (name) => record(`due/${name}`) ?? 0,

    postpone: (name, milliseconds) => write([[`due/${name}`, Date.now() + milliseconds]]),
  };
})();
