// The preview adds this to each page. It shows what the build says, and follows what it writes.
// Sphinx writes a page seconds before the build ends, and a long page takes seconds to load. So
// edited prose is first put into the page that is open, which reloads when the build has finished it.
(() => {
  "use strict";
  const PAUSE_MS = 250;
  const PLACE = "preview-place";
  const BLOCKS = "article :is(section > :not(section, figure), figure > figcaption)";
  // These have no controls, so they need no script to start them.
  const PROSE = "h1, h2, h3, h4, p, ul, ol:not(.quiz), figcaption, .equation, .pst-scrollable-table-container, .callout";
  let { written } = document.currentScript.dataset;

  function blocksOf(page) {
    return [...page.querySelectorAll(BLOCKS)].map((element) => ({ element, text: element.textContent }));
  }

  // The book's own scripts are deferred, so the page is still as it was written.
  const blocks = blocksOf(document);

  const notice = document.createElement("pre");
  notice.id = "preview-notice";
  notice.setAttribute("role", "status");
  notice.hidden = true;
  document.body.append(notice);

  function show(message, failed) {
    if (notice.textContent !== message) notice.textContent = message;
    notice.hidden = !message;
    notice.classList.toggle("failed", failed);
  }

  function sameAtTheStart(before, after) {
    const first = before.findIndex((block, place) => block.text !== after[place]?.text);
    return first < 0 ? before.length : first;
  }

  // It returns false, and changes nothing, if the edit is more than prose.
  function showEditedProse(newer) {
    if (!blocks.length) return false; // a deck, for one
    const start = sameAtTheStart(blocks, newer);
    const atTheEnd = sameAtTheStart(blocks.slice(start).reverse(), newer.slice(start).reverse());
    const removed = blocks.slice(start, blocks.length - atTheEnd);
    const added = newer.slice(start, newer.length - atTheEnd);
    const edited = [...removed, ...added].map((block) => block.element);
    if (!edited.every((element) => element.matches(PROSE))) return false;
    // A caption belongs inside its figure, so it can only take the place of another.
    const isOneForOne = removed.length === 1 && added.length === 1 && edited[0].tagName === edited[1].tagName;
    if (!isOneForOne && edited.some((element) => element.matches("figcaption"))) return false;
    if (!edited.length) return true;

    const neighbour = removed[0]?.element ?? blocks[start - 1]?.element.closest("section > *");
    if (!neighbour) return false;
    neighbour.after(...added.map((block) => block.element));
    removed.forEach((block) => block.element.remove());
    added.forEach((block) => book.typeset(block.element));
    blocks.splice(start, removed.length, ...added);
    return true;
  }

  // The browser's own guess at the writer's place can leave the edit out of sight.
  function reloadInPlace() {
    const tops = blocks.map((block) => block.element.getBoundingClientRect().top);
    const first = tops.findIndex((top) => top > 0);
    if (first >= 0) sessionStorage.setItem(PLACE, JSON.stringify({ first, top: tops[first] }));
    location.reload();
  }

  async function returnToPlace() {
    const place = JSON.parse(sessionStorage.getItem(PLACE));
    sessionStorage.removeItem(PLACE);
    if (!place || !blocks[place.first]) return;
    await MathJax.startup.promise;
    await document.fonts.ready;
    const { top } = blocks[place.first].element.getBoundingClientRect();
    scrollBy({ top: top - place.top, behavior: "instant" });
  }

  // It returns whether the page must be loaded again.
  async function catchUp() {
    const html = await (await fetch(location.pathname)).text();
    const page = new DOMParser().parseFromString(html, "text/html");
    const isFinished = page.querySelector("meta[name=version]"); // see versions.py
    return isFinished || !showEditedProse(blocksOf(page));
  }

  async function follow() {
    try {
      const state = await (await fetch(`/_preview/state?${location.pathname}`)).json();
      if (state.written && state.written !== written) {
        if (await catchUp()) return reloadInPlace();
        written = state.written;
      }
      show(state.message, state.failed);
    } catch {
      show("The preview has stopped. To start it again: python run.py preview", true);
    }
    setTimeout(follow, PAUSE_MS);
  }

  addEventListener("DOMContentLoaded", follow);
  addEventListener("load", returnToPlace);
})();
