// Opens the sheets that a form has made in a window of their own, and prints them there.
(() => {
  "use strict";
  const STYLES = ["blocks.css", "paper.css"];
  // Both editions take these files from the English one's folder.
  const folder = new URL(".", document.querySelector('link[href*="blocks.css"]').href);

  function added(paper, tag, properties) {
    return new Promise((resolve, reject) => {
      const element = Object.assign(paper.createElement(tag), properties);
      element.addEventListener("load", resolve);
      element.addEventListener("error", reject);
      paper.head.append(element);
    });
  }

  // An exam whose key is lost cannot be marked.
  function saveTheKey(button) {
    const links = button.closest(".result").querySelectorAll(".only-copy a:not([data-saved])");
    for (const link of [...links].reverse()) link.click(); // a browser may take only the last
  }

  async function print(button) {
    saveTheKey(button);
    const fault = button.closest("form").querySelector(".error.whole");
    const tab = window.open("");
    fault.textContent = tab ? "" : book.say("noWindow");
    if (!tab) return;
    const paper = tab.document;
    paper.write("<!doctype html><body></body>");
    paper.close();
    paper.documentElement.lang = document.documentElement.lang;
    paper.title = button.textContent;
    paper.body.innerHTML = button.querySelector("template").innerHTML;
    const address = (name) => new URL(name, folder).href;
    try {
      await Promise.all(STYLES.map((name) => added(paper, "link", { rel: "stylesheet", href: address(name) })));
      await added(paper, "script", { src: address("maths.js") });
      await added(paper, "script", { src: address("mathjax/tex-chtml.js") });
      await tab.MathJax.startup.promise;
      await paper.fonts.ready;
    } catch {
      tab.close();
      fault.textContent = book.say("notPrinted");
      return;
    }
    paper.body.classList.add("ready");
    tab.print();
  }

  document.addEventListener("click", ({ target }) => {
    if (target.matches("button.printable")) print(target);
    if (target.matches(".only-copy a")) target.dataset.saved = "";
  });
})();
