// The explorer of the maps: it swaps the drawing, and looks up the place that is pointed at.
// explorer.js does the rest. See map_html.py.
book.mapView = (root, table, controls, actions) => {
  "use strict";
  const { regions, scenes, pieces, texts, home } = table;
  const { moveTo, show, settle } = actions;
  const [region, quantity, ...sliders] = controls;
  const PER_POINT = 10;
  let shownRegion = region.input.value;
  let shownScene = sceneNumber();

  for (const { cells } of regions) {
    let before = [];
    for (const [, ...curves] of cells.filter((cell) => cell[1].length)) {
      before.forEach((steps, curve) => steps.forEach((step, month) => (curves[curve][month] += step)));
      before = curves;
    }
  }

  function sceneNumber() {
    return region.input.value * quantity.values.length + Number(quantity.input.value);
  }

  // The point stays where it is if the new region holds it.
  function followRegion() {
    if (shownRegion === region.input.value) return;
    shownRegion = region.input.value;
    const { options } = regions[shownRegion];
    const point = sliders.map(({ value }) => value());
    const isInside = options.every(({ values }, i) => values[0] <= point[i] && point[i] <= values.at(-1));
    sliders.forEach((slider, i) => {
      Object.assign(slider, options[i]);
      slider.input.max = slider.values.length - 1;
      moveTo(slider, (isInside ? point : home)[i]);
    });
  }

  function followScene() {
    if (shownScene === sceneNumber()) return;
    shownScene = sceneNumber();
    root.querySelectorAll(":scope > svg").forEach((old, i) => {
      const holder = document.createElement("template");
      holder.innerHTML = scenes[shownScene][i].map((piece) => pieces[piece]).join("");
      const drawing = holder.content.firstElementChild;
      drawing.classList.add(...old.classList);
      old.replaceWith(drawing);
    });
  }

  function point(event) {
    const drawing = event.target.closest("svg");
    if (!drawing) return false;
    const [scaleX, scaleY, shiftX, shiftY] = JSON.parse(drawing.querySelector("[data-mark='0']").dataset.placing);
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
    const degrees = [(PER_POINT * y - shiftY) / scaleY, (PER_POINT * x - shiftX) / scaleX];
    if (!sliders.every(({ values }, i) => values[0] <= degrees[i] && degrees[i] <= values.at(-1))) return false;
    sliders.forEach((slider, i) => moveTo(slider, degrees[i]));
    show();
    return true;
  }

  // A finger that drags must scroll the page, so only a mouse drags the point.
  root.addEventListener("click", (event) => point(event) && settle());
  root.addEventListener("pointermove", (event) => event.pointerType === "mouse" && event.buttons === 1 && point(event));

  return {
    prepare() {
      followRegion();
      followScene();
    },
    frame() {
      const [latitude, longitude] = sliders;
      const cell = latitude.input.value * longitude.values.length + Number(longitude.input.value);
      const [read, ...curves] = regions[shownRegion].cells[cell];
      const lines = curves.map((steps) => (steps.length ? [steps.flatMap((step, i) => [i ? 1 : 0, step])] : []));
      return { shapes: [[[longitude.value(), latitude.value()]], ...lines], texts: read.map((i) => texts[i]) };
    },
  };
};
