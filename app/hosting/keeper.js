// The service worker of a reader who keeps the book. It only reads what offline-copy.js has stored.
//
// Each file is stored under its address and its version. A page comes from the network if it can,
// and else from the copy. Either way it asks for its own versions, so old and new never mix.
"use strict";
const ROOT = self.registration.scope;
const SLOW_NETWORK_MS = 4000;

function inStoreOf(root, name) {
  return caches.match(root + name, { cacheName: `solar-radiation ${root}`, ignoreVary: true });
}

// A book that its host has moved keeps its copy under the earlier path, and a pointer to that.
async function stored(name) {
  const home = await (await inStoreOf(ROOT, "kept-at"))?.text();
  return await inStoreOf(home ?? ROOT, name);
}

// The file of the last complete copy, for an address that names no version.
async function keptAs(name) {
  const files = await (await stored("kept-files"))?.json();
  return files?.[name] && stored(`${name}?v=${files[name].version}`);
}

// With no network, a page of an edition that is not kept leads to its twin in the one that is.
async function toTheTwin(name, search) {
  const twin = name.startsWith("es/") ? name.slice("es/".length) : `es/${name}`;
  return (await keptAs(twin)) && Response.redirect(ROOT + twin + search);
}

async function page(request, name) {
  const fresh = fetch(request, { cache: "no-cache" });
  const answered = fresh.catch(() => undefined);
  const kept = await keptAs(name);
  if (!kept) return (await answered) ?? (await toTheTwin(name, new URL(request.url).search)) ?? fresh;
  const tooSlow = new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS));
  const response = await Promise.race([answered, tooSlow]);
  return response?.ok || response?.type === "opaqueredirect" ? response : kept;
}

async function asset(request, name) {
  const hasVersion = new URL(request.url).searchParams.has("v");
  const kept = await (hasVersion ? stored(request.url.slice(ROOT.length)) : keptAs(name));
  return kept ?? fetch(request);
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  // With "no-store", our own scripts ask what the server has now.
  if (request.method !== "GET" || request.cache === "no-store" || !request.url.startsWith(ROOT)) return;
  const name = request.url.slice(ROOT.length).replace(/[?#].*/, "").replace(/(^|\/)$/, "$1index.html");
  event.respondWith(name.endsWith(".html") ? page(request, name) : asset(request, name));
});
