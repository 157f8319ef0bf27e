// Lets the reader trace a skyline on a form's chart. Its field holds an altitude for every 5°.
(() => {
  "use strict";
  const STEP = 5, COUNT = 360 / STEP;
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

  function start(field) {
    const [input, chart] = [field.querySelector("input"), field.querySelector("svg")];
    const land = chart.querySelector(".land"), result = input.form.querySelector(".result");
    const saved = input.value.split(" ").map(Number);
    const altitudes = saved.length === COUNT && saved.every(Number.isFinite) ? saved : Array(COUNT).fill(0);
    let last = null;

    function show() {
      const tops = [...altitudes, altitudes[0]].map((altitude, i) => `${STEP * i - 180} ${altitude}`);
      land.setAttribute("d", `M-180 0 ${tops.join(" ")} 180 0`);
    }

    function save() {
      input.value = altitudes.some(Boolean) ? altitudes.join(" ") : "";
      input.dispatchEvent(new Event("input", { bubbles: true }));
      show();
    }

    // A quick hand skips columns, so those on its way are filled in.
    function trace({ clientX, clientY }) {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(land.getScreenCTM().inverse());
      const here = { column: clamp(Math.round((x + 180) / STEP), 0, COUNT), altitude: clamp(y, 0, 90) };
      const from = last ?? here, columns = Math.abs(from.column - here.column);
      for (let i = 0; i <= columns; i++) {
        const column = here.column + i * Math.sign(from.column - here.column);
        altitudes[column % COUNT] = Math.round(here.altitude + ((from.altitude - here.altitude) * i) / (columns || 1));
      }
      last = here;
      save();
    }

    function showTheSun() {
      const sun = result.querySelector(".sky-chart .sun");
      if (sun) chart.querySelector(".sun").replaceWith(sun.cloneNode(true));
    }

    chart.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      chart.setPointerCapture(event.pointerId);
      trace(event);
    });
    chart.addEventListener("pointermove", (event) => last && trace(event));
    chart.addEventListener("lostpointercapture", () => (last = null));
    chart.after(book.button("erase", () => (altitudes.fill(0), save())));
    new MutationObserver(showTheSun).observe(result, { childList: true });
    showTheSun();
    show();
  }

  document.querySelectorAll(".field.drawing").forEach(start);
})();
