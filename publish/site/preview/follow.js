// The preview adds this to each page. It shows what the build says, and reloads the page as soon as
// that is written, which is seconds before the slides and the other edition are.
(() => {
  "use strict";
  const PAUSE_MS = 250;
  const { written } = document.currentScript.dataset;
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

  async function follow() {
    try {
      const state = await (await fetch(`/_preview/state?${location.pathname}`)).json();
      if (state.written && state.written !== written) {
        location.reload();
        return;
      }
      show(state.message, state.failed);
    } catch {
      show("The preview has stopped. To start it again: python run.py preview", true);
    }
    setTimeout(follow, PAUSE_MS);
  }

  follow();
})();
