// The notes window: the same deck, with the notes beside it. Each window follows the other's slide,
// step, sliders and camera, so the lecturer can work the projector from their own screen.
(() => {
  "use strict";
  const isSpeaker = new URLSearchParams(location.search).has("notes");
  const panel = document.querySelector(".speaker");
  const explorers = [...document.querySelectorAll(".explorer")];
  const cases = new Map(); // what the other window is known to show, by explorer
  let other = isSpeaker ? opener : null;
  let isFollowing = false;
  let startedAt = Date.now();

  function tell(message) {
    const origin = location.protocol === "file:" ? "*" : location.origin;
    if (!isFollowing) other?.postMessage({ deck: book.deck.name, ...message }, origin);
  }

  const tellVersion = () => tell({ version: String(book.deck.written(book.deck.version)) });
  const tellPlace = () => tell({ place: Reveal.getIndices() });

  function caseOf(explorer) {
    const query = new URL(explorer.querySelector("a.link")?.href || location.href).searchParams;
    return String(new URLSearchParams([...query].filter(([key]) => key.startsWith(`${explorer.dataset.name}.`))));
  }

  function tellCase(explorer) {
    cases.set(explorer, caseOf(explorer));
    tell({ explorer: explorer.id, query: cases.get(explorer) });
  }

  function follow({ version, place, explorer: id, query }) {
    if (version !== undefined) book.deck.show(book.deck.read(new URLSearchParams(version)));
    if (place) Reveal.slide(place.h, 0, place.f ?? -1);
    const explorer = explorers.find((each) => each.id === id);
    if (explorer?.showCase) {
      explorer.showCase(new URLSearchParams(query));
      cases.set(explorer, caseOf(explorer));
    }
  }

  addEventListener("message", ({ source, data }) => {
    // A projector that has been reloaded knows its notes only as a window that it opened.
    const isOurs = isSpeaker ? source === other : source?.opener === window;
    if (!isOurs || data?.deck !== book.deck.name || !Reveal.isReady()) return;
    other = source;
    if (data.isNew) return (tellVersion(), tellPlace(), explorers.forEach(tellCase));
    isFollowing = true;
    follow(data);
    isFollowing = false;
  });

  function showNotes() {
    const slides = Reveal.getSlides(), slide = Reveal.getCurrentSlide(), place = slides.indexOf(slide);
    const until = (end) => slides.slice(0, end).reduce((sum, each) => sum + Number(each.dataset.minutes ?? 0), 0);
    const copyOf = (element) => element?.cloneNode(true).childNodes ?? [];
    const [start, end] = [until(place), until(place + 1)];
    panel.querySelector(".planned").textContent = end > start ? book.say("planned", { start, end }) : "";
    panel.querySelector(".spoken").replaceChildren(...copyOf(slide.querySelector(".notes")));
    const next = slides[place + 1];
    panel.querySelector(".next span").replaceChildren(...(next ? copyOf(next.querySelector("h2")) : [book.say("lastSlide")]));
  }

  function showClock() {
    const seconds = Math.floor((Date.now() - startedAt) / 1000);
    panel.querySelector(".clock").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  }

  function openNotes() {
    document.activeElement.blur();
    if (other && !other.closed) return other.focus();
    const address = book.presentAddress();
    address.searchParams.set("notes", "");
    other = open(address, "", "width=1200,height=700");
    if (!other) alert(book.say("noWindow"));
  }

  function startSpeaker() {
    panel.querySelector(".clock").onclick = ({ target }) => ((startedAt = Date.now()), showClock(), target.blur());
    setInterval(showClock, 1000);
    showClock();
    Reveal.on("slidechanged", showNotes);
    book.isTypeset.then(() => (showNotes(), tell({ isNew: true })));
  }

  Reveal.on("ready", () => {
    ["slidechanged", "fragmentshown", "fragmenthidden"].forEach((event) => Reveal.on(event, tellPlace));
    addEventListener("deck-changed", () => (tellVersion(), tellPlace()));
    // An explorer's link always holds its case. The first value of that is no move.
    const watcher = new MutationObserver((changes) => {
      const moved = changes.filter(({ target, oldValue }) => oldValue && target.matches("a.link[href]"));
      for (const explorer of new Set(moved.map(({ target }) => target.closest(".explorer")))) {
        if (caseOf(explorer) !== cases.get(explorer)) tellCase(explorer);
      }
    });
    explorers.forEach((explorer) => watcher.observe(explorer, { subtree: true, attributeFilter: ["href"], attributeOldValue: true }));
    if (isSpeaker) startSpeaker();
    else Reveal.addKeyBinding({ keyCode: 83, key: "S", description: panel.ariaLabel }, openNotes);
  });
  document.querySelector(".open-notes").addEventListener("click", openNotes);
  document.body.classList.toggle("with-notes", isSpeaker);
  panel.hidden = !isSpeaker;
})();
