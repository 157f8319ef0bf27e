// Keeps the stop or the comma after a formula on the formula's line.
(() => {
  "use strict";
  for (const maths of document.querySelectorAll("article span.math")) {
    const text = maths.nextSibling;
    if (text?.nodeType !== Node.TEXT_NODE || !/^[.,:;)]/.test(text.data)) continue;
    const unbroken = book.make("span", { className: "unbroken" });
    text.splitText(1);
    maths.before(unbroken);
    unbroken.append(maths, text);
  }
})();
