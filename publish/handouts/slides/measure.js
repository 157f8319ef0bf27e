// Describes the present page of the present slide as boxes, text and pictures, for powerpoint.py.
// Lengths are in pixels. `step` is the click that shows a thing, or -1 if it is there from the start.
globalThis.measureSlide = () => {
  "use strict";
  const PICTURES = ".explorer, svg[role=img], img, div.math, .sides";
  const SPARE_PX = 10, SPARE_SHARE = 0.06; // round a text, or a wider letter or a subscript would shrink it
  const NO_BREAK = "\u00a0", THIN = "\u202f", JOIN = "\u2060";
  const slide = Reveal.getCurrentSlide(), items = [];

  // Whatever is not opaque lies on white.
  function hex(colour) {
    const [red, green, blue, alpha = 1] = colour.match(/[\d.]+/g).map(Number);
    const digits = (value) => Math.round(255 + alpha * (value - 255)).toString(16).padStart(2, "0");
    return alpha ? [red, green, blue].map(digits).join("") : null;
  }

  const boxOf = ({ left, top, width, height }) => [left, top, width, height];

  function around(elements, margin) {
    const boxes = [...elements].map((each) => each.getBoundingClientRect()).filter(({ width }) => width);
    const [left, top] = ["left", "top"].map((side) => Math.min(...boxes.map((box) => box[side])) - margin);
    const [right, bottom] = ["right", "bottom"].map((side) => Math.max(...boxes.map((box) => box[side])) + margin);
    return [left, top, right - left, bottom - top];
  }

  function operator(node, isLowered) {
    const text = node.textContent.replace("⋅", "·"), before = node.previousElementSibling;
    const isSign = text !== "=" && (!before || (before.localName === "mo" && !/[)|%]/.test(before.textContent)));
    if (text === "\u2061") return node.nextElementSibling?.textContent.startsWith("(") ? "" : THIN; // after a function
    if (text === "|") return `${JOIN}|${JOIN}`;
    if (isLowered || isSign) return text;
    return /[=+−<>≈≤≥±→·]/.test(text) ? NO_BREAK + text + NO_BREAK : text === "," ? `,${NO_BREAK}` : text;
  }

  // Maths inside a sentence becomes text with subscripts, from the MathML that MathJax keeps.
  function mathsRuns(node, look) {
    const of = (child, changes = {}) => mathsRuns(child, { ...look, ...changes });
    const plain = (text) => [{ ...look, text, isItalic: false }];
    const bracketed = (runs, isNeeded) => (isNeeded ? [...plain("("), ...runs, ...plain(")")] : runs);
    const [first, second, third] = node.children, text = node.textContent;
    const term = (child) => bracketed(of(child), /[+−]/.test(child.textContent));
    const all = () => [...node.children].flatMap((child) => of(child));
    switch (node.localName) {
      case "mi": {
        const isLetter = [...text].length === 1 && !node.hasAttribute("mathvariant");
        const follows = /[\p{L}\d)∘]$/u.test(node.previousElementSibling?.textContent ?? "");
        const gap = follows && /^(arc)?(sin|cos|tan)$/.test(text) ? THIN : "";
        // With no serifs, a raised I looks like a prime.
        return [{ ...look, text: gap + text, isItalic: isLetter, face: text === "I" ? "Cambria" : "" }];
      }
      case "mo": return plain(operator(node, look.shift));
      case "mn": case "mtext": return plain(text);
      case "mspace": return plain(THIN);
      case "msub": return [...of(first), ...of(second, { shift: -1 })];
      case "msup": return [...of(first), ...(second.textContent === "∘" ? plain("°") : of(second, { shift: 1 }))];
      case "msubsup": return [...of(first), ...of(second, { shift: -1 }), ...of(third, { shift: 1 })];
      case "mfrac": {
        const next = (node.nextElementSibling ?? node.parentElement.nextElementSibling)?.textContent;
        return bracketed([...term(first), ...plain("/"), ...term(second)], next && !/^[=+−]/.test(next));
      }
      case "msqrt": return [...plain("√"), ...bracketed(all(), node.children.length > 1)];
      case "mover": return of(first).map((run) => ({ ...run, text: `${run.text}\u0304` }));
      default: return all();
    }
  }

  function runsOf(node, look) {
    if (node.nodeType === Node.TEXT_NODE) {
      const space = node.parentElement.matches(".together") ? NO_BREAK : " ";
      return [{ ...look, text: look.face ? node.data : node.data.replace(/[ \n]+/g, space) }];
    }
    const style = getComputedStyle(node);
    if (style.display === "none") return [];
    if (node.matches("mjx-container")) return mathsRuns(node.querySelector("math"), look);
    const shift = { SUB: -1, SUP: 1 }[node.tagName];
    const own = shift ? { ...look, shift } : {
      shift: 0, size: parseFloat(style.fontSize), colour: hex(style.color), isBold: style.fontWeight >= 600,
      isItalic: style.fontStyle === "italic", face: node.closest("pre, code") ? "Consolas" : "",
    };
    const gap = node.matches(".so-far > *") ? [{ ...own, text: "\u2003" }] : [];
    return [...[...node.childNodes].flatMap((child) => runsOf(child, own)), ...gap];
  }

  // A browser shows one space for several, and none at the start.
  function withSingleSpaces(runs) {
    let isAfterASpace = true;
    return runs.map((run) => {
      const text = isAfterASpace && !run.face ? run.text.replace(/^[ \u00a0\u202f]+/, "") : run.text;
      if (text) isAfterASpace = /\s$/.test(text);
      return { ...run, text };
    });
  }

  function paragraph(element) {
    const { textAlign, marginTop } = getComputedStyle(element);
    return { runs: withSingleSpaces(runsOf(element)), align: textAlign, before: element.matches("li") ? parseFloat(marginTop) : 0 };
  }

  function addPanel(element, style, step) {
    const [left, top, width, height] = boxOf(element.getBoundingClientRect());
    const edges = ["Left", "Top", "Right", "Bottom"].map((side) => [parseFloat(style[`border${side}Width`]), hex(style[`border${side}Color`])]);
    const isFramed = edges.every(([size]) => size), fill = hex(style.backgroundColor);
    if (fill || isFramed) items.push({ kind: "panel", step, box: [left, top, width, height], fill, frame: isFramed ? edges[0][1] : null });
    edges.forEach(([size, colour], side) => {
      const box = [[left, top, size, height], [left, top, width, size], [left + width - size, top, size, height], [left, top + height - size, width, size]][side];
      if (size && !isFramed) items.push({ kind: "panel", step, box, fill: colour, frame: null });
    });
  }

  function addText(element, style, step, paragraphs) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const inset = (side) => parseFloat(style[`padding${side}`]) + parseFloat(style[`border${side}Width`]);
    const bullet = style.listStyleType === "none" ? undefined : { UL: "dot", OL: "number" }[element.tagName];
    const start = bullet ? 0 : inset("Left");
    const lines = height - inset("Top") - inset("Bottom");
    const box = [left + start, top + inset("Top"), width - start - inset("Right") + SPARE_PX, (1 + SPARE_SHARE) * lines + SPARE_PX];
    box[3] = Math.min(box[3], innerHeight - box[1]);
    const isOneLine = lines < 1.8 * parseFloat(style.fontSize);
    const role = element.matches("h2") ? "title" : element.matches(".foot") ? "foot" : "";
    items.push({ kind: "text", step, box, role, bullet, indent: inset("Left"), isOneLine, paragraphs });
  }

  function addPicture(element, step) {
    if (element.matches(".explorer")) {
      const link = element.querySelector("a.link"), address = new URL(link.href);
      const query = [...address.searchParams].filter(([key]) => key.startsWith(`${element.dataset.name}.`));
      const target = `${book.deck.name}.html?${new URLSearchParams(query)}#/${slide.id}`;
      const box = around(element.querySelectorAll(":scope > :is(svg, .settings, .readout)"), 0);
      items.push({ kind: "picture", step, box, alt: element.querySelector("svg").ariaLabel, link: target });
    } else if (element.matches("svg")) {
      const { a: scale, e: left, f: top } = element.getScreenCTM(), { x, y, width, height } = element.viewBox.baseVal;
      items.push({ kind: "picture", step, box: [left + scale * x, top + scale * y, scale * width, scale * height], alt: element.ariaLabel });
    } else if (element.matches("img")) {
      items.push({ kind: "picture", step, box: around([element], 0), alt: element.alt });
    } else {
      const said = [...element.querySelectorAll("math")].flatMap((maths) => mathsRuns(maths, { shift: 0 }));
      items.push({ kind: "picture", step, box: around(element.querySelectorAll("mjx-math"), 3), isMaths: true, alt: said.map(({ text }) => text).join("") });
    }
  }

  function addTable(table, step) {
    const rows = [...table.rows].map((row) => [...row.cells].map((cell) => ({ ...paragraph(cell), span: cell.colSpan })));
    const widths = [...table.rows[table.rows.length - 1].cells].map((cell) => cell.getBoundingClientRect().width);
    items.push({ kind: "table", step, box: boxOf(table.getBoundingClientRect()), rows, widths });
  }

  function add(element, before) {
    const style = getComputedStyle(element);
    if (style.display === "none" || style.visibility === "hidden") return;
    const step = element.matches(".fragment") ? Number(element.dataset.fragmentIndex) : before;
    if (element.matches(PICTURES)) return addPicture(element, step);
    if (element.matches("table")) return addTable(element, step);
    addPanel(element, style, step);
    if (element.matches("ul, ol")) addText(element, style, step, [...element.children].map(paragraph));
    else if (!element.matches("h2, p, pre, .equation-number")) [...element.children].forEach((child) => add(child, step));
    else if (element.textContent.trim()) addText(element, style, step, [paragraph(element)]);
  }

  [...slide.children].forEach((child) => add(child, -1));
  const notes = [...slide.querySelectorAll(".notes :is(p, li)")].map((each) => withSingleSpaces(runsOf(each)));
  return { id: slide.id, items, notes };
};
