// The link to the other edition takes the reader's place, sliders and forms with it.
(() => {
  "use strict";
  const link = document.querySelector("a.language");
  if (!link) return;
  const HEADER_PX = 80;

  // The last part of the page that begins under the header, or above it.
  function place() {
    if (document.querySelector(".reveal")) return location.hash;
    const parts = document.querySelectorAll("article :is(section, figure, .exercise, form.tool)[id]");
    const shown = [...parts].filter((part) => !part.closest("[hidden]"));
    const chosen = document.querySelector(".chooser a[aria-current]"); // only its address opens that form
    if (chosen) return chosen.hash;
    const begun = shown.filter((part) => part.getBoundingClientRect().top <= 2 * HEADER_PX);
    return scrollY && begun.length ? begun.at(-1).id : "";
  }

  function update() {
    const address = new URL(link.href);
    address.search = book.presentAddress().search;
    // What is typed reaches the page's address only when its form is sent.
    for (const form of document.querySelectorAll("form.tool.touched")) {
      const isItsOwn = (name) => name.startsWith(`${form.dataset.name}.`);
      [...address.searchParams.keys()].filter(isItsOwn).forEach((name) => address.searchParams.delete(name));
      for (const [name, value] of new URL(form.querySelector("a.link").href).searchParams) {
        if (isItsOwn(name)) address.searchParams.set(name, value);
      }
    }
    address.hash = place();
    link.href = address;
  }

  // A link can also be copied, or opened in a new tab.
  for (const event of ["pointerdown", "focus", "click"]) link.addEventListener(event, update);

  link.addEventListener("click", () => {
    try {
      localStorage.setItem("solar-radiation-language", link.lang);
    } catch {
      // root.js then goes by the browser's languages.
    }
  });
})();
