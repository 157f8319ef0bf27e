// What a link does besides leading somewhere.
(() => {
  "use strict";
  const SHOWN_MS = 2500;

  // Without a clipboard, as on http, the link is followed, which puts it in the address bar.
  async function copy(link, event) {
    if (!navigator.clipboard || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(link.href);
    } catch {
      return location.assign(link.href);
    }
    const done = book.make("span", { className: "copied", role: "status" }, book.say("copied"));
    link.before(done);
    setTimeout(() => done.remove(), SHOWN_MS);
  }

  // Version 1 of explorer links: this explorer was on the first page too.
  if (location.hash === "#explorer-tilted-day" && !document.querySelector(location.hash)) {
    location.replace(`4-generators.html${location.search}${location.hash}`);
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link?.matches(".link")) copy(link, event);
    link?.closest("dialog")?.close(); // a phone's contents would stay over the chosen section
  });
})();
