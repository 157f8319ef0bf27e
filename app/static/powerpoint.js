// A PowerPoint file links each explorer to the deck beside it. As it is downloaded, this writes the
// site's address into those links, so that they work wherever the file is kept.
(() => {
  "use strict";
  const RELATIVE = /(?<=Target=")[\w-]+\.html[^"]*/g;

  async function withAddress(link) {
    const [response] = await Promise.all([fetch(link.href), book.loadScript(new URL("vendor/fflate.js", book.folder))]);
    const parts = fflate.unzipSync(new Uint8Array(await response.arrayBuffer()));
    // The origin leaves out any password, which must not travel with the file.
    const folder = (link.origin + link.pathname.replace(/[^/]*$/, "")).replaceAll("&", "&amp;");
    for (const name of Object.keys(parts).filter((each) => each.startsWith("ppt/slides/_rels/"))) {
      parts[name] = fflate.strToU8(fflate.strFromU8(parts[name]).replace(RELATIVE, (target) => folder + target));
    }
    return new Blob([fflate.zipSync(parts)], { type: "application/vnd.openxmlformats-officedocument.presentationml.presentation" });
  }

  for (const link of document.querySelectorAll("a[data-offer$='.pptx'][href]")) {
    book.changeOnDownload(link, () => withAddress(link));
  }
})();
