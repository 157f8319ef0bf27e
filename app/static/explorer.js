// Shows an explorer's precomputed states. It holds no physics: see explorer_html.py.
(() => {
  "use strict";

  async function unpack(base64) {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Response(stream).json();
  }

  // A run is a point and then steps. The drawing for a phone scales them, and shifts the point.
  function pathData(runs, kind, [scaleX, scaleY, shiftX, shiftY]) {
    const joint = kind === "points" ? "h0m" : "l";
    const end = { points: "h0", area: "z" }[kind] ?? "";
    return runs
      .map((run) => {
        const pairs = [];
        for (let i = 0; i < run.length; i += 2) {
          const [x, y] = i ? [0, 0] : [shiftX, shiftY];
          pairs.push(`${x + scaleX * run[i]} ${y + scaleY * run[i + 1]}`);
        }
        return `M${pairs.join(joint)}${end}`;
      })
      .join("");
  }

  // An address holds values and not positions, so that a link outlives a change of grid.
  function moveTo(control, wanted) {
    if (wanted === null || wanted === "") return;
    delete control.exact;
    let position = control.values.findIndex((value) => String(value) === String(wanted));
    if (position < 0 && typeof control.values[0] === "number" && Number.isFinite(+wanted)) {
      const distances = control.values.map((value) => Math.abs(value - wanted));
      position = distances.indexOf(Math.min(...distances));
    }
    if (position >= 0) control.input.value = position;
  }

  function explainStill(root) {
    root.prepend(book.make("p", { className: "still" }, book.say("still")));
  }

  function addUp(changes, start, stride) {
    for (let i = start; i < changes.length; i++) changes[i] += changes[i - stride];
    return changes;
  }

  const sceneView = (root, table, controls, actions) => book.sceneView(root, table, plainView(root, table, controls), actions.settle);

  // A view gives the shapes and the readings for the controls' present positions.
  function plainView(root, { stride, shapes, texts, drawn, read }, controls) {
    for (const changes of [...drawn, ...read]) addUp(changes, 1, 1);
    const steps = (run) => addUp([...run], 2 * stride, stride);
    return {
      prepare() {},
      frame() {
        const state = controls.reduce((sum, { input, values }) => sum * values.length + Number(input.value), 0);
        return {
          shapes: drawn.map((which, mark) => shapes[mark][which[state]].map(steps)),
          texts: read.map((which, reading) => texts[reading][which[state]]),
        };
      },
    };
  }

  function controlOf(root, input) {
    const control = {
      input,
      parameter: `${root.dataset.name}.${input.name}`,
      display: input.parentElement.querySelector(".value"),
      value: () => control.exact?.value ?? control.values[input.value], // typed, or a step
      ...JSON.parse(input.dataset.options),
    };
    return control;
  }

  async function start(root) {
    const table = await unpack(root.dataset.states);
    const readings = root.querySelectorAll(".readout dd");
    const controls = [...root.querySelectorAll("[data-options]")].map((input) => controlOf(root, input));
    const actions = { moveTo, show, draw, settle: () => (showValues(), book.remember(address)) };
    const view = { plain: plainView, map: book.mapView, scene: sceneView }[root.dataset.view](root, table, controls, actions);
    const typing = book.typedValues?.(root, controls, actions); // a deck has no Python
    const link = book.make("a", { className: "link" }, book.say("link"));
    root.append(link);

    function address(base = location.href) {
      const url = new URL(base);
      for (const { parameter, value } of controls) url.searchParams.set(parameter, value());
      view.addTo?.(url);
      url.hash = root.closest(".slides section")?.id.replace(/^/, "/") ?? root.id;
      return url;
    }

    function showValues() {
      for (const { input, display, shown, exact } of controls) {
        display.textContent = exact?.shown ?? shown[input.value];
        if (input.type === "range") input.setAttribute("aria-valuetext", display.textContent);
      }
      link.href = address();
    }

    function draw({ shapes, texts }) {
      showValues();
      view.draw?.(shapes);
      for (const path of root.querySelectorAll("path[data-mark]")) {
        const { mark, kind, placing } = path.dataset;
        path.setAttribute("d", pathData(shapes[mark], kind, JSON.parse(placing)));
      }
      readings.forEach((reading, i) => (reading.textContent = texts[i]));
    }

    function show() {
      view.prepare();
      if (controls.some((control) => control.exact)) {
        showValues();
        typing.follow();
      } else {
        typing?.clearNote();
        draw(view.frame());
      }
    }

    const query = new URLSearchParams(location.search);
    for (const control of controls) {
      moveTo(control, query.get(control.parameter));
      view.prepare(); // a map's region decides the steps of its later controls
      control.input.disabled = false;
      if (control.input.hasAttribute("data-plays")) book.offerPlay(root, control.input);
      control.input.addEventListener("input", () => (delete control.exact, show()));
      control.input.addEventListener("change", actions.settle);
      // Arrow keys belong to the focused control, and must not turn a page or a slide.
      control.input.addEventListener("keydown", (event) => {
        if (/^Arrow|^Home$|^End$/.test(event.key)) event.stopPropagation();
      });
    }
    show();
    // For a deck's other window, which shows the same case.
    root.showCase = (wanted) => {
      for (const control of controls) {
        moveTo(control, wanted.get(control.parameter));
        view.prepare();
      }
      view.takeFrom?.(wanted);
      show();
    };
    typing?.offerExactly(query);
    root.classList.add("ready");
  }

  document.querySelectorAll(".explorer").forEach((root) => start(root).catch(() => explainStill(root)));
})();
