// Sends a link that names a chapter's deck on to its explorer, or else to the chapter's first lecture.
(() => {
  "use strict";
  const main = document.querySelector("main");
  const onwards = new Map(Object.entries(JSON.parse(main.dataset.onwards)));
  const address = new URL(onwards.get(location.hash.split("/")[1]) ?? main.querySelector("a").href, location.href);
  address.search = location.search;
  location.replace(address);
})();
