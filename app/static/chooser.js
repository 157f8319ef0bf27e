// "Show the working" shows its index and one form: the one that the address names.
(() => {
  "use strict";
  const forms = [...document.querySelectorAll('form.tool[id^="solver-"]')];
  if (!forms.length) return;
  const index = document.querySelector('.bd-article table a[href^="#solver-"]').closest("section");
  const sections = [...index.parentElement.querySelectorAll(":scope > section")];
  const choices = sections.filter((section) => section !== index);

  function show(chosen) {
    for (const section of choices) section.hidden = section !== chosen;
    for (const link of index.querySelectorAll('a[href^="#solver-"]')) {
      link.ariaCurrent = chosen?.querySelector(link.hash) ? "true" : null;
    }
    if (!chosen) return;
    chosen.dispatchEvent(new Event("book-shown", { bubbles: true }));
    book.fit(chosen);
  }

  function sectionInAddress() {
    const target = document.getElementById(location.hash.slice(1));
    return choices.find((section) => section.contains(target));
  }

  // A link may have lost its end, and hold only the form's data.
  function sectionWithData() {
    const names = [...new URLSearchParams(location.search).keys()].map((key) => key.split(".")[0]);
    return forms.find((form) => names.includes(form.dataset.name))?.closest("section");
  }

  function goTo(section) {
    if (!section) return;
    show(section);
    section.scrollIntoView({ behavior: "instant" });
  }

  for (const form of forms) {
    const back = book.make("a", { href: `#${index.id}` }, book.say("anotherForm"));
    form.closest("section").querySelector("h2").after(book.make("p", { className: "another" }, back));
  }
  index.classList.add("chooser");
  show(undefined);
  goTo(sectionInAddress() ?? sectionWithData());
  addEventListener("hashchange", () => goTo(sectionInAddress()));
})();
