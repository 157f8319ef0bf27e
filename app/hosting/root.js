// Sends a reader from the site's root to the edition that they chose, or else to their language's.
(() => {
  "use strict";
  // Whoever reads Catalan, Galician or Basque also reads Spanish.
  const NEAREST = { ca: "es", gl: "es", eu: "es" };

  // language.js stores it.
  function chosen() {
    try {
      return localStorage.getItem("solar-radiation-language");
    } catch {
      return null;
    }
  }

  const links = [...document.querySelectorAll("a[lang]")];
  const spoken = navigator.languages.map((tag) => tag.toLowerCase().split("-")[0]);
  const wishes = [chosen(), ...spoken.map((code) => NEAREST[code] ?? code)];
  const matches = wishes.map((code) => links.find((link) => link.lang === code));
  const link = matches.find(Boolean) ?? links[0];
  location.replace(link.href + location.search + location.hash);
})();
