// Guards the reader's work against the browser: warns where it may not be kept, asks the browser
// to keep it, and now and then suggests a file. Nothing here takes the focus or covers the page.
(() => {
  "use strict";
  const { make, say, store, button } = book;
  const MINUTE_MS = 60 * 1000;
  const FIRST_REMINDER_MS = 10 * MINUTE_MS; // so that a passing visitor gets none
  const PAUSE_MS = 3 * 24 * 60 * MINUTE_MS; // well within the seven days that Safari allows
  const WORK = ".exercise, .cell";
  const isFramed = window !== top;
  let noticeByTheWork;

  // In another site's frame, a browser keeps a separate store, and may drop it when it closes.
  function isInAnotherSite() {
    try {
      return top.location.origin !== location.origin;
    } catch {
      return true;
    }
  }

  // The key of the warning that applies, if any does.
  function danger() {
    if (!store.isKept()) return "notKept";
    return isInAnotherSite() ? "framed" : undefined;
  }

  // A frame may forbid downloads, and the page is not told.
  function offerAsText(actions) {
    const text = make("textarea", { readOnly: true, rows: 3, value: store.asText(), onfocus: () => text.select() });
    actions.parentElement.querySelector(".as-text")?.remove();
    actions.after(make("label", { className: "as-text" }, say("asText"), text));
  }

  book.saveProgress = ({ target }) => {
    const href = URL.createObjectURL(new Blob([store.asText()], { type: "application/json" }));
    make("a", { href, download: "solar-radiation-progress.json" }).click();
    if (isFramed) offerAsText(target.parentElement);
    store.postpone("reminder", PAUSE_MS);
    store.markAsFiled();
  };

  function notice(kind, ...actions) {
    const words = make("p", { role: "status" }, say(kind));
    return make("div", { className: `safekeeping ${kind}` }, words, make("p", { className: "actions" }, ...actions));
  }

  function warning() {
    const actions = [button("save", book.saveProgress)];
    if (isFramed) actions.push(make("a", { href: location.href, target: "_blank" }, say("ownTab")));
    return notice(danger(), ...actions);
  }

  function reminder() {
    const dismiss = () => noticeByTheWork.remove();
    function save(event) {
      book.saveProgress(event);
      if (!isFramed) dismiss();
    }
    return notice("reminder", button("save", save), button("notNow", dismiss));
  }

  function showBelow(work, element) {
    noticeByTheWork?.remove();
    noticeByTheWork = element;
    work.after(element);
  }

  function warnAtTheTop() {
    const count = document.querySelector(".how-far");
    if (danger() && !count?.previousElementSibling?.matches(".safekeeping")) count?.before(warning());
  }

  // A reader who came by a link, or has scrolled down, does not see the top of the page.
  function written({ target }) {
    if (!target.closest(".answer, .editor")) return;
    if (!store.dueAt("reminder")) store.postpone("reminder", FIRST_REMINDER_MS);
    if (danger() && !noticeByTheWork?.matches(`.${danger()}`)) showBelow(target.closest(WORK), warning());
  }

  // True at most once in each pause, among all the tabs.
  function takeTurn(name) {
    if (Date.now() < store.dueAt(name)) return false;
    store.postpone(name, PAUSE_MS);
    return true;
  }

  // A check is a natural break. Firefox puts the request to the reader, who by now can see why.
  function checked({ target }) {
    if (danger() || !store.hasUnfiledWork()) return;
    if (takeTurn("request")) navigator.storage?.persist?.().catch(() => {});
    if (takeTurn("reminder")) showBelow(target.closest(WORK), reminder());
  }

  document.addEventListener("input", written);
  document.addEventListener("book-checked", checked);
  addEventListener("book-progress", warnAtTheTop);
  addEventListener("beforeunload", (event) => {
    if (!store.isKept() && store.hasUnfiledWork()) event.preventDefault();
  });
  warnAtTheTop();
})();
