// Lays every slide out for paper while the browser prints. deck-paper.css has the layout.
(() => {
  "use strict";
  const root = document.documentElement;
  root.classList.add("print-pdf"); // this turns off reveal.js's own styles for paper
  let links = [];

  addEventListener("beforeprint", () => {
    root.classList.add("on-paper");
    Reveal.getSlides().forEach(book.fitSlide);
    // From a disk, a link would lead nowhere, and would put the names of its folders in the PDF.
    if (location.protocol === "file:") links = [...document.querySelectorAll("a[href]")].map((link) => [link, link.getAttribute("href")]);
    links.forEach(([link]) => link.removeAttribute("href"));
  });

  addEventListener("afterprint", () => {
    links.forEach(([link, address]) => link.setAttribute("href", address));
    root.classList.remove("on-paper");
    Reveal.layout();
    book.fitSlide(Reveal.getCurrentSlide());
  });
})();
