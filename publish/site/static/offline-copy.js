// Downloads the copy of the book that keeper.js serves with no network. listing.py names its parts.
(() => {
  "use strict";
  const STORE = `solar-radiation ${book.root}`; // one host may serve several books
  const KEPT = new URL("kept-files", book.root); // the files of the last complete copy
  const AT_A_TIME = 4;

  const addressOf = (name, { version }) => new URL(`${name}?v=${version}`, book.root).href;
  const addresses = (files) => Object.entries(files).map(([name, file]) => addressOf(name, file));
  const bytesOf = (files) => Object.values(files).reduce((sum, file) => sum + file.bytes, 0);

  function filesOf(parts, files) {
    return Object.fromEntries(Object.entries(files).filter(([, file]) => parts.includes(file.part)));
  }

  async function listed(address) {
    const response = await caches.match(address, { cacheName: STORE });
    return response ? await response.json() : {};
  }

  async function keptParts() {
    return [...new Set(Object.values(await listed(KEPT)).map((file) => file.part))];
  }

  // While a site is being republished, a server may give an old file for a new address.
  async function hasVersion(content, { version, isPage }) {
    if (isPage) return (await content.text()).includes(`content="${version}"`);
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await content.arrayBuffer()));
    return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(version);
  }

  async function download(cache, address, file) {
    if (await cache.match(address)) return;
    const response = await fetch(address, { cache: "no-store" });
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
        await download(cache, addressOf(name, file), file);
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
    const before = await listed(KEPT);
    if (JSON.stringify(before) === JSON.stringify(files)) return;
    const stillWanted = Object.values(files).map((file) => file.part);
    const earlier = filesOf(stillWanted, before);
    await cache.put(KEPT, new Response(JSON.stringify(files)));
    const needed = new Set([KEPT.href, ...addresses(files), ...addresses(earlier)]);
    for (const request of await cache.keys()) {
      if (!needed.has(request.url)) await cache.delete(request);
    }
  }

  // Only what has changed is downloaded, and the old copy is in use until the new one is whole.
  async function keep(parts, filesOnTheServer, showProgress = () => {}) {
    await navigator.serviceWorker.register(new URL("keeper.js", book.root));
    await navigator.locks.request(STORE, async () => {
      const cache = await caches.open(STORE);
      const files = filesOf(parts, filesOnTheServer);
      await downloadAll(cache, files, showProgress);
      await navigator.serviceWorker.ready;
      await switchTo(cache, files);
    });
  }

  async function remove() {
    await navigator.locks.request(STORE, () => caches.delete(STORE));
    const registration = await navigator.serviceWorker.getRegistration(book.root);
    if (registration?.scope === book.root.href) await registration.unregister();
  }

  async function isUpToDate(filesOnTheServer) {
    const newest = filesOf(await keptParts(), filesOnTheServer);
    return JSON.stringify(newest) === JSON.stringify(await listed(KEPT));
  }

  const size = (parts, files) => bytesOf(filesOf(parts, files));
  book.offlineCopy = { keep, remove, keptParts, isUpToDate, size, keptFiles: () => listed(KEPT) };
})();
