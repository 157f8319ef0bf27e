// A reader's progress: in the browser, and as a file. docs/python-in-the-page.md has the format.
(() => {
  "use strict";
  const FORMAT = "solar-radiation-progress";
  const VERSION = 1;
  // Each section maps a key to a value of this type.
  const SECTIONS = { answers: "string", solved: "boolean", code: "string" };
  const empty = () => ({ format: FORMAT, version: VERSION, answers: {}, solved: {}, code: {} });
  const TEXTS = ["answers", "code"];
  const MOST_EARLIER = 10; // texts that are kept for each answer or cell
  const SETTLING_MS = 50; // another tab's two writes arrive one by one
  const typedHere = new Map(); // what this page last wrote under each key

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

  // Where both have a key, `above` wins.
  function joined(below, above) {
    return { ...empty(), ...Object.fromEntries(Object.keys(SECTIONS).map((name) => [name, { ...below[name], ...above[name] }])) };
  }

  // One item of the browser's storage. Memory stands in where the browser keeps nothing.
  function item(name, parse, blank) {
    let inMemory;

    // It is read afresh each time, since another tab may have written it.
    function read() {
      if (inMemory) return structuredClone(inMemory);
      try {
        const text = localStorage.getItem(name);
        return text === null ? blank() : parse(text);
      } catch {
        inMemory = blank(); // what cannot be read is not written over either
        return blank();
      }
    }

    function write(value) {
      try {
        if (!inMemory) localStorage.setItem(name, JSON.stringify(value));
      } catch {
        inMemory = value;
      }
      if (inMemory) inMemory = value;
    }

    function remove() {
      try {
        localStorage.removeItem(name);
      } catch {
        // There was nothing in it.
      }
      inMemory = undefined;
    }

    return { read, write, remove, isKept: () => (read(), !inMemory) };
  }

  // The journal is an item apart, which a tab from an older build of the book never touches.
  const blankJournal = () => ({ earlier: { answers: {}, code: {} }, written: empty(), filed: empty(), due: {} });
  const progressItem = item(FORMAT, parsed, empty);
  const journalItem = item(`${FORMAT}-journal`, (text) => ({ ...blankJournal(), ...JSON.parse(text) }), blankJournal);
  const { read } = progressItem;

  function setAside(journal, section, key, text) {
    if (!TEXTS.includes(section) || !text?.trim()) return;
    const others = textsSetAside(journal, section, key).filter((each) => each !== text);
    journal.earlier[section][key] = [text, ...others].slice(0, MOST_EARLIER);
  }

  function textsSetAside(journal, section, key) {
    return Object.hasOwn(journal.earlier[section], key) ? journal.earlier[section][key] : [];
  }

  function setAsideWhatDiffers(journal, before, after) {
    for (const section of TEXTS) {
      for (const [key, text] of Object.entries(before[section])) {
        if (after[section][key] !== text) setAside(journal, section, key, text);
      }
    }
  }

  // If the progress is not what was last written with the journal, an older tab has changed it.
  function readJournal() {
    const journal = journalItem.read();
    setAsideWhatDiffers(journal, journal.written, read());
    return journal;
  }

  function write(progress, journal) {
    progressItem.write(progress);
    journalItem.write({ ...journal, written: progress });
    dispatchEvent(new Event("book-progress"));
  }

  function announceReplacement() {
    dispatchEvent(new Event("book-replaced"));
    dispatchEvent(new Event("book-progress"));
  }

  book.store = {
    get: (section, key) => read()[section][key],
    all: (section) => read()[section],
    isKept: progressItem.isKept,
    asText: () => JSON.stringify(read(), null, 1),

    // With no value, the key is removed. Text from another tab or visit is set aside first.
    set(section, key, value) {
      const progress = read();
      const journal = readJournal();
      const before = progress[section][key];
      if (before !== typedHere.get(`${section}/${key}`)) setAside(journal, section, key, before);
      typedHere.set(`${section}/${key}`, value);
      if (value === undefined) delete progress[section][key];
      else progress[section][key] = value;
      write(progress, journal);
    },

    // For a change that is not typing: both texts can be had back later, and the page follows.
    replace(section, key, value) {
      typedHere.delete(`${section}/${key}`);
      book.store.set(section, key, value);
      typedHere.delete(`${section}/${key}`);
      announceReplacement();
    },

    // The texts that have been replaced, the latest first.
    earlier(section, key) {
      const present = read()[section][key];
      return textsSetAside(readJournal(), section, key).filter((text) => text !== present);
    },

    // Nothing stays in the browser, which may be a shared one. It returns a function that undoes it.
    clear() {
      const before = read();
      const journal = readJournal();
      progressItem.remove();
      journalItem.remove();
      announceReplacement();
      return () => {
        const since = read();
        const restored = joined(since, before);
        setAsideWhatDiffers(journal, since, restored);
        write(restored, journal);
        announceReplacement();
      };
    },

    // Adds a file's progress. `prefersFile` is asked, with their count, if some entries differ.
    merge(text, prefersFile) {
      const theirs = parsed(text);
      const differs = (name) => {
        const ours = read()[name];
        return Object.entries(theirs[name]).filter(([key, value]) => Object.hasOwn(ours, key) && ours[key] !== value);
      };
      const count = Object.keys(SECTIONS).flatMap(differs).length;
      const takesTheirs = count && prefersFile(count);
      // Read only now, since another tab may have written while the question was open.
      const ours = read();
      const journal = readJournal();
      const merged = takesTheirs ? joined(ours, theirs) : joined(theirs, ours);
      setAsideWhatDiffers(journal, ours, merged);
      write(merged, { ...journal, filed: joined(journal.filed, theirs) });
      announceReplacement();
    },

    // Whether there is work that no file, saved or loaded, is known to hold.
    hasUnfiledWork() {
      const progress = read();
      const { filed } = journalItem.read();
      const isNew = (name) => Object.entries(progress[name]).some(([key, value]) => filed[name][key] !== value);
      return Object.keys(SECTIONS).some(isNew);
    },

    markAsFiled: () => write(read(), { ...readJournal(), filed: read() }),

    // When something that should happen only now and then may next happen, or 0.
    dueAt: (name) => journalItem.read().due[name] ?? 0,

    postpone(name, milliseconds) {
      const journal = journalItem.read();
      journal.due[name] = Date.now() + milliseconds;
      journalItem.write(journal);
    },
  };

  let settling;
  addEventListener("storage", () => {
    clearTimeout(settling);
    settling = setTimeout(announceReplacement, SETTLING_MS);
  });
  // A page that the Back button brings out of memory has missed those events.
  addEventListener("pageshow", (event) => event.persisted && announceReplacement());
})();
