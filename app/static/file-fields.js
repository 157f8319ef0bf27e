// Lets a reader take back a file that they have chosen, which a browser's own field does not.
(() => {
  "use strict";

  function start(input) {
    const remover = book.button("removeFile", () => {
      input.value = "";
      input.dispatchEvent(new Event("input", { bubbles: true }));
      input.focus();
    });
    const show = () => (remover.hidden = input.files.length === 0);
    input.after(remover);
    input.addEventListener("input", show);
    input.form.addEventListener("drop", show); // forms.js has put the file in its field by then
    show();
  }

  document.querySelectorAll("form.tool [type=file]").forEach(start);
})();
