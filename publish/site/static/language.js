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
    const begun = [...parts].filter((part) => part.getBoundingClientRect().top <= 2 * HEADER_PX);
    return scrollY && begun.length ? begun.at(-1).id : "";
  }

  function update() {
    const address = new URL(link.href);
    address.search = book.presentAddress().search;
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
