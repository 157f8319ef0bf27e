// Writes the site's address into a notebook as it is downloaded, so that its first cell can fetch
// the library. A notebook that is had in any other way says how to get the library by hand.
(() => {
  "use strict";
  const link = document.querySelector("a.btn-download-source-button");
  const bundle = document.querySelector("a.btn-download-all-button");
  if (!link || !bundle) return;
  const NO_ADDRESS = 'book_address = ""';

  async function withAddress() {
    const notebook = await (await fetch(link.href, { cache: "no-cache" })).json();
    // The origin leaves out any password, which must not travel with the notebook.
    const address = JSON.stringify(bundle.origin + bundle.pathname);
    for (const cell of notebook.cells.filter(({ id }) => id === "install")) {
      cell.source = cell.source.map((line) => line.replace(NO_ADDRESS, () => `book_address = ${address}`));
    }
    return new Blob([JSON.stringify(notebook, null, 1)], { type: "application/x-ipynb+json" });
  }

  book.changeOnDownload(link, withAddress);
})();
