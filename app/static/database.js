// Keeps records in the browser's IndexedDB, and a copy in memory that can be read at once.
//
// localStorage will not do: Moodle, which may host the book, clears it at each login. A record is
// written alone, so that a tab never writes over what another has put in a different one.
(() => {
  "use strict";
  const NAME = "solar-radiation";
  const SHELF = "records";
  const otherTabs = new BroadcastChannel(NAME);
  let records = new Map();
  let isKept = true;
  let writes = 0;
  let connection;

  function giveUp() {
    isKept = false; // memory stands in from now on
    dispatchEvent(new Event("book-progress"));
  }

  const opening = new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(SHELF);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  }).then((opened) => {
    connection = opened;
  }, giveUp);

  // Resolves to whether it worked. The requests are made and committed at once, with no wait for
  // an answer, so that a page that closes just after a key still keeps that key.
  function transact(mode, makeRequests) {
    if (!isKept) return Promise.resolve(false);
    if (!connection) return opening.then(() => transact(mode, makeRequests));
    return new Promise((resolve, reject) => {
      const transaction = connection.transaction(SHELF, mode);
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => reject(transaction.error);
      makeRequests(transaction.objectStore(SHELF));
      transaction.commit?.();
    }).catch(() => (giveUp(), false));
  }

  async function change(makeRequests) {
    writes++;
    const isDone = await transact("readwrite", makeRequests);
    if (isDone) otherTabs.postMessage("changed");
    return isDone;
  }

  // `changes` maps keys to values, and undefined removes a key. `overwrote` is told of each value
  // that another tab had stored, and that this one had not yet heard of.
  function write(changes, overwrote = () => {}) {
    const known = new Map([...changes.keys()].map((key) => [key, records.get(key)]));
    for (const [key, value] of changes) {
      if (value === undefined) records.delete(key);
      else records.set(key, value);
    }
    return change((shelf) => {
      for (const [key, value] of changes) {
        shelf.get(key).onsuccess = ({ target: { result } }) => {
          if (typeof result === "string" && result !== known.get(key)) overwrote(key, result);
        };
        if (value === undefined) shelf.delete(key);
        else shelf.put(value, key);
      }
    });
  }

  function clear() {
    records = new Map();
    return change((shelf) => shelf.clear());
  }

  async function reread() {
    const writesBefore = writes;
    let keys, values;
    const isRead = await transact("readonly", (shelf) => ([keys, values] = [shelf.getAllKeys(), shelf.getAll()]));
    if (writes !== writesBefore) return reread(); // what was read is already out of date
    if (isRead) records = new Map(keys.result.map((key, place) => [key, values.result[place]]));
    dispatchEvent(new Event("book-replaced"));
    dispatchEvent(new Event("book-progress"));
  }

  otherTabs.onmessage = reread;
  // A page that the Back button brings out of memory has missed those messages.
  addEventListener("pageshow", (event) => event.persisted && reread());
  book.database = { records: () => records, isKept: () => isKept, write, clear, reread, loaded: reread() };
})();
