// What the book's scripts share. words.js comes before it.
(() => {
  "use strict";
  book.folder = new URL(".", document.currentScript.src);

  book.say = (key, places = {}) => book.words[key].replace(/\{(\w+)\}/g, (_, name) => places[name]);

  // Text among the children stays text.
  book.make = (tag, properties = {}, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  book.button = (key, onclick) => book.make("button", { type: "button", className: key, onclick }, book.say(key));

  book.loadScript = (address) =>
    new Promise((resolve, reject) => {
      const script = book.make("script", { src: address });
      script.onload = () => resolve(script.remove());
      script.onerror = () => reject(new Error(decodeURIComponent(address.pathname.split("/").at(-1))));
      document.head.append(script);
    });

  function isOnScreen(element) {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  // Only what Python has marked as maths is typeset, so a name with dollars or backslashes is safe.
  // A working can be many screens long, so the reader gets the part in view first.
  book.typeset = async (element) => {
    await MathJax.startup.promise;
    let waiting = [...element.querySelectorAll(".math")];
    waiting.forEach((maths) => maths.classList.add("waiting"));
    async function typeset(batch) {
      batch.forEach((maths) => maths.classList.remove("waiting"));
      await MathJax.typesetPromise(batch);
      book.fit(element);
      waiting = waiting.filter((maths) => !batch.includes(maths));
    }
    // What is typeset may be shorter than its source, and draw more into view.
    while (waiting.some(isOnScreen)) await typeset(waiting.filter(isOnScreen));
    if (!waiting.length) return;
    await painted();
    await typeset(waiting.filter((maths) => maths.isConnected));
  };

  // Safari throws after 100 changes of the address in 30 seconds, so they are spaced out.
  const ADDRESS_PAUSE_MS = 400;
  const unsaved = new Set();
  let isPausing = false;

  book.presentAddress = () => new URL([...unsaved].reduce((base, each) => each(base), location.href));

  // `address` takes the present address, and gives it back with its own parameters set.
  book.remember = (address) => {
    if (address) unsaved.add(address);
    if (isPausing || !unsaved.size) return;
    const url = book.presentAddress();
    if (document.querySelector(".reveal")) url.hash = location.hash; // the slide may have turned
    unsaved.clear();
    isPausing = true;
    setTimeout(() => {
      isPausing = false;
      book.remember();
    }, ADDRESS_PAUSE_MS);
    try {
      history.replaceState(null, "", url);
    } catch {
      // "Link to this case" holds the state all the same.
    }
  };
})();
