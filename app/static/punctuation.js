// Keeps the stop, the comma or the value after a formula on the formula's line.
(() => {
  "use strict";
  for (const maths of document.querySelectorAll("article span.math")) {
    const text = maths.nextSibling;
    const tail = text?.nodeType === Node.TEXT_NODE && text.data.match(/^[.,:;)]|^ = \S+/);
    if (!tail) continue;
    const unbroken = book.make("span", { className: "unbroken" });
    text.splitText(tail[0].length);
    maths.before(unbroken);
    unbroken.append(maths, text);
  }
})();
