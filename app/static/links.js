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

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link?.matches(".link")) copy(link, event);
    link?.closest("dialog")?.close(); // a phone's contents would stay over the chosen section
  });
})();
