// The button that keeps the book for use with no network, and the links that let a phone install it.
(() => {
  "use strict";
  const { make, say, offlineCopy } = book;
  if (!book.isServed) return; // a book on a disk needs no network already

  const edition = document.documentElement.lang;
  const megabytes = (bytes) => Math.round(bytes / 1e6);
  const guideTop = document.querySelector(".page-bar:has([data-page=guide])");
  let files = {};

  const button = make("button", { type: "button", id: "keep-offline", onclick: keep });
  const wantsPython = make("input", { type: "checkbox", checked: !navigator.connection?.saveData });
  const pythonWords = make("span");
  const pythonChoice = make("label", {}, wantsPython, pythonWords);
  const message = make("p", { role: "status" });
  const remover = book.button("removeOffline", remove);
  const box = make("aside", { className: "offline", ariaLabel: say("offline") });
  box.append(button, pythonChoice, message, remover);

  function chosenParts() {
    return wantsPython.checked ? ["shared", edition, "python"] : ["shared", edition];
  }

  function showState(state, label, words = "") {
    button.dataset.state = state;
    button.textContent = label;
    button.ariaDisabled = String(state !== "not-kept");
    message.textContent = words;
    wantsPython.disabled = state === "keeping";
    remover.hidden = state !== "kept";
  }

  async function show(fault) {
    const kept = await offlineCopy.keptParts().catch(() => []);
    const pythonSize = offlineCopy.size(["python"], files);
    pythonWords.textContent = say("withPython", { size: megabytes(pythonSize) });
    const isMissing = (part) => !kept.includes(part) && offlineCopy.size([part], files) > 0;
    if (kept.includes(edition) && !chosenParts().some(isMissing)) {
      pythonChoice.hidden = kept.includes("python") || !pythonSize;
      const advice = guideTop ? `${say("howOffline")} ${say("howToInstall")}` : say("howOffline");
      showState("kept", say("keptOffline"), advice);
    } else {
      pythonChoice.hidden = !pythonSize;
      const size = megabytes(offlineCopy.size(chosenParts(), files));
      showState("not-kept", say("keepOffline", { size }), fault);
    }
  }

  function showProgress(done, total) {
    showState("keeping", say("keepingOffline", { done: megabytes(done), total: megabytes(total) }));
  }

  function explain(error) {
    if (error.name === "QuotaExceededError") return say("offlineNoRoom");
    const isRefused = !isSecureContext || !("serviceWorker" in navigator) || error.name === "SecurityError";
    return say(isRefused ? "offlineRefused" : "offlineCut");
  }

  async function keep() {
    if (button.dataset.state !== "not-kept") return;
    showProgress(0, offlineCopy.size(chosenParts(), files));
    navigator.storage?.persist?.().catch(() => {});
    try {
      const newest = await book.filesOnTheServer();
      if (!newest) throw new Error("The server did not answer.");
      files = newest;
      await offlineCopy.keep([...(await offlineCopy.keptParts()), ...chosenParts()], files, showProgress);
      await show();
    } catch (error) {
      await show(explain(error));
    }
  }

  async function remove() {
    if (!confirm(say("sureOffline"))) return;
    await offlineCopy.remove();
    await show();
    button.focus();
  }

  // The guide has it under its title, where a phone shows it too.
  function place() {
    if (guideTop) guideTop.after(box);
    else document.querySelector(".bd-sidebar-primary .sidebar-primary-items__start")?.append(box);
  }

  async function start() {
    const newest = await book.filesWhenOpened;
    await offlineCopy.find(newest).catch(() => {});
    const kept = await offlineCopy.keptParts().catch(() => []);
    if (!newest && !kept.length) return;
    files = newest ?? (await offlineCopy.keptFiles());
    if (kept.length) wantsPython.checked = kept.includes("python");
    await show();
    place();
    // If this fails, the old copy is still whole, and the next page tries again.
    if (newest && kept.length && !(await offlineCopy.isUpToDate(newest))) {
      await offlineCopy.keep(kept, newest).catch(() => {});
    }
  }

  // Added here, since a page on a disk may not load a manifest.
  const editionRoot = new URL(document.documentElement.dataset.content_root, location.href);
  document.head.append(
    make("link", { rel: "manifest", href: new URL("manifest.json", editionRoot), crossOrigin: "use-credentials" }),
    make("link", { rel: "apple-touch-icon", href: new URL("icon-192.png", book.folder) }),
  );
  wantsPython.addEventListener("change", () => show());
  start();
})();
