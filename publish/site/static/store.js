// A reader's progress: in the browser, and as a file. docs/python-in-the-page.md has the format.
(() => {
  "use strict";
  const FORMAT = "solar-radiation-progress";
  const VERSION = 1;
  // Each section maps a key to a value of this type.
  const SECTIONS = { answers: "string", solved: "boolean", code: "string" };
  const empty = () => ({ format: FORMAT, version: VERSION, answers: {}, solved: {}, code: {} });
  let inMemory; // stands in where the browser keeps nothing

  function parsed(text) {
    let progress;
    try {
      progress = JSON.parse(text);
    } catch {
      throw new Error(book.say("notProgress"));
    }
    if (progress?.format === FORMAT && progress.version > VERSION) throw new Error(book.say("tooNew"));
    const isSound = ([name, type]) =>
      progress[name]?.constructor === Object && Object.values(progress[name]).every((value) => typeof value === type);
    if (progress?.format !== FORMAT || progress.version !== VERSION || !Object.entries(SECTIONS).every(isSound)) {
      throw new Error(book.say("notProgress"));
    }
    return progress;
  }

  // It is read afresh each time, since another tab may have written it.
  function read() {
    if (inMemory) return inMemory;
    try {
      const text = localStorage.getItem(FORMAT);
      return text === null ? empty() : parsed(text);
    } catch {
      return (inMemory = empty()); // what cannot be read is not written over either
    }
  }

  function write(progress) {
    try {
      if (!inMemory) localStorage.setItem(FORMAT, JSON.stringify(progress));
    } catch {
      inMemory = progress;
    }
    if (inMemory) inMemory = progress;
    dispatchEvent(new Event("book-progress"));
  }

  book.store = {
    get: (section, key) => read()[section][key],
    all: (section) => read()[section],
    isKept: () => (read(), !inMemory),
    asText: () => JSON.stringify(read(), null, 1),

    // With no value, the key is removed.
    set(section, key, value) {
      const progress = read();
      if (value === undefined) delete progress[section][key];
      else progress[section][key] = value;
      write(progress);
    },

    clear() {
      try {
        localStorage.removeItem(FORMAT);
      } catch {
        // There was nothing in it.
      }
      inMemory = undefined;
    },

    // Adds a file's progress. `prefersFile` is asked, with their count, if some entries differ.
    merge(text, prefersFile) {
      const [theirs, ours] = [parsed(text), read()];
      const differs = (name) =>
        Object.entries(theirs[name]).filter(([key, value]) => Object.hasOwn(ours[name], key) && ours[name][key] !== value);
      const count = Object.keys(SECTIONS).flatMap(differs).length;
      const [below, above] = count && prefersFile(count) ? [ours, theirs] : [theirs, ours];
      write({ ...empty(), ...Object.fromEntries(Object.keys(SECTIONS).map((name) => [name, { ...below[name], ...above[name] }])) });
    },
  };
})();
