// Finds out whether the site has been republished since this page was made. See versions.py.
(() => {
  "use strict";
  const own = document.querySelector("meta[name=version]");
  book.root = new URL("..", book.folder);
  book.isServed = location.protocol.startsWith("http");

  // What the server has now, or nothing if it cannot be reached.
  book.filesOnTheServer = async () => {
    if (!book.isServed) return undefined;
    try {
      const response = await fetch(new URL("files.json", book.root), { cache: "no-store" });
      return await response.json();
    } catch {
      return undefined;
    }
  };
  book.filesWhenOpened = book.filesOnTheServer();

  function isOutdated(files) {
    const newest = files?.[own?.dataset.page];
    return Boolean(newest) && newest.version !== own.content;
  }

  // The address holds what is in the forms and the sliders.
  function reload() {
    history.replaceState(null, "", book.presentAddress());
    location.reload();
  }

  const words = book.make("span", { role: "status" }, book.say("outdated"));
  const notice = book.make("div", { className: "newer-page" }, words, book.button("reload", reload));

  // For a file that would not load. It tells whether a newer site is the cause.
  book.offerReload = async () => {
    const isTheCause = isOutdated(await book.filesOnTheServer());
    if (isTheCause) document.body.append(notice);
    return isTheCause;
  };

  // A page that came from the browser's cache renews itself: once, and never under a reader's hands.
  let mayReload = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  for (const event of ["input", "click"]) addEventListener(event, () => (mayReload = false), true);
  book.filesWhenOpened.then((files) => {
    if (mayReload && isOutdated(files)) reload();
  });
})();
