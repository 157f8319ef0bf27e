// Makes a link save the blob that `changed` makes of its file. If that fails, it saves the file as it is.
book.changeOnDownload = (link, changed) => {
  "use strict";
  // A page that is opened from disk has no address to write into a file, and may not fetch.
  if (!location.protocol.startsWith("http")) return;
  const save = (href) => book.make("a", { href, download: link.pathname.split("/").at(-1) }).click();
  link.addEventListener("click", (event) => {
    event.preventDefault();
    changed().then(URL.createObjectURL).catch(() => link.href).then(save);
  });
};
