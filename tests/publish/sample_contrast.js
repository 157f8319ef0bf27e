// Most of axe's time goes on contrast. Texts of one look (the same colour and font, on the same
// backgrounds) have the same contrast, so a few of each look are measured and stand for the rest.
// This must run after axe's own script.
(() => {
  const OF_EACH_LOOK = 3; // more than one, since axe gives no verdict on a text that is overlapped
  const OF_TEXT = ["color", "-webkit-text-fill-color", "-webkit-text-stroke", "text-shadow", "font-size", "font-weight"];
  const OF_A_BOX = ["background-color", "background-image", "opacity", "mix-blend-mode", "position"];

  function described(element, properties) {
    const style = getComputedStyle(element);
    return properties.map((name) => style.getPropertyValue(name)).join();
  }

  const backdrops = new Map();
  function backdrop(element) {
    if (!element) return "";
    if (!backdrops.has(element)) {
      backdrops.set(element, `${backdrop(element.parentElement)} ${element.tagName} ${described(element, OF_A_BOX)}`);
    }
    return backdrops.get(element);
  }

  const counts = new Map();
  function isAmongTheFirst(element) {
    // Nor does axe give a verdict on a single letter, so that stands only for its like.
    const isShort = element.textContent.trim().length < 2;
    const look = `${backdrop(element)} ${described(element, OF_TEXT)} ${isShort}`;
    counts.set(look, (counts.get(look) ?? 0) + 1);
    return counts.get(look) <= OF_EACH_LOOK;
  }

  const hasText = axe._audit.getRule("color-contrast").matches;
  const matches = (element, node) => hasText(element, node) && isAmongTheFirst(element);
  axe.configure({ rules: [{ id: "color-contrast", matches }] });
})();
