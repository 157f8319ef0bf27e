// Downloads the copy of the book that keeper.js serves with no network. listing.py names its parts.
(() => {
  "use strict";
  const PREFIX = "solar-radiation "; // and then an address, since one host may serve several books
  const AT_A_TIME = 4;
  // The address under which the copy is stored. It stays the same when the host moves the book.
  let home = book.root.href;

  const storeName = (root = home) => PREFIX + root;
  const listAt = (root = home) => `${root}kept-files`; // the files of the last complete copy
  const pointerAt = (root) => `${root}kept-at`; // the home of a book that has moved to this root
  const addressOf = (name, { version }, root = home) => new URL(`${name}?v=${version}`, root).href;
  const addresses = (files) => Object.entries(files).map(([name, file]) => addressOf(name, file));
  const bytesOf = (files) => Object.values(files).reduce((sum, file) => sum + file.bytes, 0);

  function filesOf(parts, files) {
    return Object.fromEntries(Object.entries(files).filter(([, file]) => parts.includes(file.part)));
  }

  async function listed(root = home) {
    const response = await caches.match(listAt(root), { cacheName: storeName(root) });
    return response ? await response.json() : {};
  }

  async function keptParts() {
    return [...new Set(Object.values(await listed()).map((file) => file.part))];
  }

  async function homeOf(root) {
    return await (await caches.match(pointerAt(root), { cacheName: storeName(root) }))?.text();
  }

  async function rootsInUse() {
    return (await caches.keys()).filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
  }

  // Moodle gives the book a new path each time it is saved. The old one is then gone, or has the
  // same files. Other files there are another book's.
  async function hasMovedFrom(root, filesOnTheServer) {
    const response = await fetch(`${root}files.json`, { cache: "no-store" });
    return [403, 404, 410].includes(response.status) || JSON.stringify(await response.json()) === JSON.stringify(filesOnTheServer);
  }

  // Finds this book's copy, also if it was kept under an earlier path.
  async function find(filesOnTheServer) {
    const own = book.root.href;
    home = (await homeOf(own)) ?? own;
    if (!filesOnTheServer) return;
    const isKept = (await keptParts()).length > 0;
    if (isKept && (home === own || (await isUpToDate(filesOnTheServer)))) return;
    if (isKept) {
      // Two books that were alike, and shared a copy, may have come to differ.
      if (await hasMovedFrom(home, filesOnTheServer).catch(() => true)) return;
      await caches.delete(storeName(own));
    }
    home = own;
    for (const root of await rootsInUse()) {
      const hasACopy = Object.keys(await listed(root)).length > 0;
      if (hasACopy && (await hasMovedFrom(root, filesOnTheServer).catch(() => false))) {
        await navigator.serviceWorker.register(new URL("keeper.js", own));
        await navigator.serviceWorker.ready;
        await (await caches.open(storeName(own))).put(pointerAt(own), new Response(root));
        home = root;
        return;
      }
    }
  }

  // While a site is being republished, a server may give an old file for a new address.
  async function hasVersion(content, { version, isPage }) {
    if (isPage) return (await content.text()).includes(`content="${version}"`);
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await content.arrayBuffer()));
    return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(version);
  }

  async function download(cache, name, file) {
    const address = addressOf(name, file);
    if (await cache.match(address)) return;
    const response = await fetch(addressOf(name, file, book.root), { cache: "no-store" });
    const content = await response.blob();
    if (!response.ok || !(await hasVersion(content, file))) throw new Error(`Not this build's: ${address}`);
    // A new response, since a browser will not show a page from one that was redirected.
    await cache.put(address, new Response(content));
  }

  async function downloadAll(cache, files, showProgress) {
    const waiting = Object.entries(files);
    let done = 0;
    async function takeTurns() {
      while (waiting.length) {
        const [name, file] = waiting.pop();
        await download(cache, name, file);
        done += file.bytes;
        showProgress(done, bytesOf(files));
      }
    }
    const outcomes = await Promise.allSettled(Array.from({ length: AT_A_TIME }, takeTurns));
    const failure = outcomes.find((outcome) => outcome.status === "rejected");
    if (failure) throw failure.reason;
  }

  // The copy that is replaced stays until the next change, since an open tab may still be using it.
  async function switchTo(cache, files) {
    const before = await listed();
    if (JSON.stringify(before) === JSON.stringify(files)) return;
    const stillWanted = Object.values(files).map((file) => file.part);
    const earlier = filesOf(stillWanted, before);
    await cache.put(listAt(), new Response(JSON.stringify(files)));
    const needed = new Set([listAt(), ...addresses(files), ...addresses(earlier)]);
    for (const request of await cache.keys()) {
      if (!needed.has(request.url)) await cache.delete(request);
    }
  }

  // Only what has changed is downloaded, and the old copy is in use until the new one is whole.
  async function keep(parts, filesOnTheServer, showProgress = () => {}) {
    await navigator.serviceWorker.register(new URL("keeper.js", book.root));
    await navigator.locks.request(storeName(), async () => {
      const cache = await caches.open(storeName());
      const files = filesOf(parts, filesOnTheServer);
      await downloadAll(cache, files, showProgress);
      await navigator.serviceWorker.ready;
      await switchTo(cache, files);
    });
  }

  async function remove() {
    for (const root of await rootsInUse()) {
      if (root !== home && (await homeOf(root)) !== home) continue;
      await navigator.locks.request(storeName(root), () => caches.delete(storeName(root)));
      const registration = await navigator.serviceWorker.getRegistration(root);
      if (registration?.scope === root) await registration.unregister();
    }
    home = book.root.href;
  }

  async function isUpToDate(filesOnTheServer) {
    const newest = filesOf(await keptParts(), filesOnTheServer);
    return JSON.stringify(newest) === JSON.stringify(await listed());
  }

  const size = (parts, files) => bytesOf(filesOf(parts, files));
  book.offlineCopy = { find, keep, remove, keptParts, isUpToDate, size, keptFiles: () => listed() };
})();
