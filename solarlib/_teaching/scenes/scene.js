// Turns a scene's camera and projects its points. Python gives the points: see definition.py.
// projection.py paints the still pictures by the same steps, and a test compares the two.
globalThis.solarScene = (() => {
  "use strict";
  const PER_UNIT = 1000, FONT = 13, CELL = 0.17;
  const FAINT = 0.22, WEDGE = 0.25;
  const INK = "#1f2328", BACK_OF_A_MODULE = "#aab2bd", CELL_LINE = "#dfe7f5";
  const DEGREES_A_PIXEL = 0.45, DEGREES_A_KEY = 10;
  const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
  const cos = (degrees) => sin(degrees + 90);
  const plus = (a, b, times = 1) => a.map((value, i) => value + times * b[i]);
  const minus = (a, b) => plus(a, b, -1);
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const cross = (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);
  const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
  const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);

  function triples(numbers) {
    return upTo(numbers.length / 3 - 1).map((i) => numbers.slice(3 * i, 3 * i + 3).map((each) => each / PER_UNIT));
  }

  function fromSteps(run) {
    let point = [0, 0, 0];
    return triples(run).map((step) => (point = plus(point, step)));
  }

  function zoom({ rise, aim, reach, up }) {
    const nearEdge = reach * Math.abs(sin(rise)) + aim * cos(rise);
    return up / Math.max(nearEdge, up);
  }

  // Gives a point's place to the right, down, and towards the reader.
  function eye({ turn, rise, aim }, scale) {
    const axes = [
      [-cos(turn), sin(turn), 0],
      [sin(rise) * sin(turn), sin(rise) * cos(turn), -cos(rise)],
      [cos(rise) * sin(turn), cos(rise) * cos(turn), sin(rise)],
    ];
    return (point) => axes.map((axis) => scale * (dot(axis, point) - aim * axis[2]));
  }

  function area(run) {
    return run.reduce((sum, [x, y], i) => sum + run.at(i - 1)[0] * y - run.at(i - 1)[1] * x, 0);
  }

  function pathData(runs) {
    const pair = ([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`;
    return runs.map((run) => `M${run.map(pair).join(" ")}${run.length > 1 ? "" : "h0"}`).join("");
  }

  const paint = (colour) => (colour === INK ? "currentColor" : colour);

  function stroked(runs, colour, width, opacity, isDashed = false) {
    const dashes = isDashed ? ' stroke-dasharray="4 4"' : "";
    return `<path fill="none" stroke="${paint(colour)}" stroke-width="${width}" opacity="${opacity}"${dashes} d="${pathData(runs)}"/>`;
  }

  // All go the same way round, or their overlaps would be holes.
  function filled(runs, colour, opacity) {
    const turned = runs.map((run) => (area(run) > 0 ? run : [...run].reverse()));
    return `<path fill="${paint(colour)}" opacity="${opacity}" d="${pathData(turned)}"/>`;
  }

  function head(run, width) {
    const tip = run.at(-1), [x, y] = minus(run.at(-2), tip);
    const stretch = (5 + 2 * width) / (Math.hypot(x, y) || 1);
    const back = [x * stretch, y * stretch, 0], side = [-back[1], back[0], 0];
    const base = plus(tip, back, 0.7);
    return [plus(tip, back, -0.3), plus(base, side, 0.4), plus(base, side, -0.4)];
  }

  // Between the edge of the day and the globe's rim.
  function night([x, y, depth], scale) {
    const bearing = (Math.atan2(y, x) * 180) / Math.PI;
    const turned = (along, aside) => [along * cos(bearing) - aside * sin(bearing), along * sin(bearing) + aside * cos(bearing)];
    const turns = upTo(36).map((step) => 5 * step);
    const edge = turns.map((turn) => turned(-depth * sin(turn), scale * cos(turn)));
    return [...edge, ...turns.map((turn) => turned(-scale * sin(turn), -scale * cos(turn)))];
  }

  function cellLines([start, right, , top], scale) {
    return [[right, top], [top, right]].flatMap(([end, far]) => {
      const count = Math.round(Math.hypot(...minus(end, start)) / scale / CELL);
      const feet = upTo(count).map((step) => plus(start, minus(end, start), step / count));
      return feet.map((foot) => [foot, plus(foot, minus(far, start))]);
    });
  }

  // The stretches that the globe does not hide.
  function inSight(runs, scale) {
    const stretches = [];
    for (const run of runs) {
      stretches.push([]);
      for (const point of run) {
        if (point[2] >= 0 || Math.hypot(point[0], point[1]) > 1.01 * scale) stretches.at(-1).push(point);
        else stretches.push([]);
      }
    }
    return stretches.filter((stretch) => stretch.length);
  }

  // A page stores few points of an arc. This puts another between each two.
  function rounded([vertex, ...arc]) {
    const spokes = arc.map((point) => minus(point, vertex));
    const doubled = spokes.flatMap((spoke) => [spoke, spoke]);
    const sums = doubled.slice(1).map((spoke, i) => plus(spoke, doubled[i]));
    const radius = Math.hypot(...spokes[0]);
    return [vertex, ...sums.map((sum) => plus(vertex, sum, radius / Math.hypot(...sum)))];
  }

  function strokes({ kind, colour, size, opacity, place }, allRuns, scale) {
    let runs = allRuns.filter((run) => run.length);
    if (!runs.length || kind === "text") return "";
    if (kind === "face") return filled(runs, colour, opacity);
    if (kind === "globe") return stroked(runs, colour, 2 * scale, opacity);
    if (kind === "night") return filled([night(runs[0][0], scale)], colour, opacity);
    if (kind === "module") {
      const side = area(runs[0]) < 0 ? colour : BACK_OF_A_MODULE;
      return filled(runs, side, opacity) + stroked(cellLines(runs[0], scale), CELL_LINE, size, 0.7);
    }
    let painted = "";
    if (kind === "angle") {
      runs = runs.map(rounded).map(rounded);
      painted += filled(runs, colour, WEDGE);
      runs = runs.map((run) => run.slice(1));
    }
    if (kind === "dots" || kind === "pattern") runs = runs.flat().map((point) => [point]);
    if (place === "on_globe") {
      if (kind !== "pattern") painted += stroked(runs, colour, size, FAINT * opacity, kind === "dashes");
      runs = inSight(runs, scale);
    }
    painted += stroked(runs, colour, size, opacity, kind === "dashes");
    return kind === "arrow" ? painted + filled(runs.map((run) => head(run, size)), colour, opacity) : painted;
  }

  // The modules are parallel, so the one whose plane is furthest off is painted first.
  function amongModules(shown) {
    const modules = shown.find(({ part }) => part.kind === "module").runs;
    const [start, right, , top] = modules[0];
    const normal = cross(minus(top, start), minus(right, start));
    const isFront = normal[2] > 0;
    const distance = (number) => dot(modules[number][0], normal) * (isFront ? 1 : -1);
    return [...modules.keys()].sort((a, b) => distance(a) - distance(b)).flatMap((number) =>
      (isFront ? shown : [...shown].reverse()).map(({ part, runs }) => {
        const count = runs.length / modules.length;
        return { part, runs: runs.slice(number * count, (number + 1) * count) };
      })
    );
  }

  function inOrder(shown) {
    const solid = shown.filter(({ part }) => ["behind", "module", "before"].includes(part.place));
    if (!solid.length) return shown;
    const start = shown.indexOf(solid[0]);
    return [...shown.slice(0, start), ...amongModules(solid), ...shown.slice(start + solid.length)];
  }

  // An angle's name stands outside the middle of its arc, a dot's above it, a line's at its end.
  function anchor({ kind, size }, run) {
    if (kind === "dots") return minus(run.at(-1), [0, (size + FONT) / 2 + 3, 0]);
    if (kind === "text") return run.at(-1);
    const point = kind === "angle" ? run[Math.floor(run.length / 2)] : run.at(-1);
    const inner = kind === "angle" ? run[0] : run.at(-2);
    const outwards = minus(point, inner);
    return plus(point, outwards, FONT / (Math.hypot(outwards[0], outwards[1]) || 1));
  }

  const halfWidth = (text) => 0.32 * FONT * text.replace("_", "").length + 2;

  // Each stays inside the picture, and moves up or down until it is clear of the earlier ones.
  function labels(shown, { width, height }) {
    const placed = [];
    for (const { part, runs } of shown.filter(({ part, runs }) => part.text && runs.length)) {
      const [wantedX, wantedY] = anchor(part, runs[0]), half = halfWidth(part.text);
      const x = clamp(wantedX, half - width / 2, width / 2 - half);
      const near = placed.filter((each) => Math.abs(each.x - x) < half + halfWidth(each.text));
      const isFree = (y) => Math.abs(y) <= height / 2 - FONT * 0.7 && near.every((each) => Math.abs(y - each.y) > FONT * 1.2);
      const tries = upTo(Math.floor(height / 2)).flatMap((step) => [wantedY - 2 * step, wantedY + 2 * step]);
      placed.push({ text: part.text, colour: part.kind === "angle" ? part.colour : INK, x, y: tries.find(isFree) ?? wantedY });
    }
    return placed;
  }

  function written({ text, colour, x, y }) {
    const [name, below] = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").split("_");
    const subscript = below ? `<tspan dy="3" font-size="10">${below}</tspan>` : "";
    const weight = colour === INK ? "" : ' font-weight="700"';
    return `<text x="${x.toFixed(1)}" y="${(y + FONT / 3).toFixed(1)}" fill="${paint(colour)}"${weight}>${name}${subscript}</text>`;
  }

  function picture(svg, parts, shapes, camera) {
    const scale = Number(svg.dataset.scale);
    const zoomed = zoom(camera) * scale;
    const see = eye(camera, zoomed);
    const shown = parts.map((part, i) => {
      const place = part.place === "flat" ? ([x, y]) => [scale * x, -scale * y, 0] : see;
      return { part, runs: shapes[i].map((run) => run.map(place)) };
    });
    svg.querySelector(".strokes").innerHTML = inOrder(shown).map(({ part, runs }) => strokes(part, runs, zoomed)).join("");
    svg.querySelector(".labels").innerHTML = labels(shown, svg.viewBox.baseVal).map(written).join("");
  }

  function turnByHand(svg, { turnBy, reset, settle }) {
    let last = null;
    svg.tabIndex = 0;
    // A finger that starts upwards or downwards scrolls the page. On a slide, none turns the slide.
    svg.style.cssText += "touch-action: pan-y pinch-zoom; cursor: grab; user-select: none; -webkit-user-select: none";
    svg.dataset.preventSwipe = "";
    svg.addEventListener("pointerdown", (event) => {
      if (event.button || !event.isPrimary) return;
      last = event;
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => {
      if (last?.pointerId !== event.pointerId) return;
      const [right, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
      const isScrolling = event.pointerType === "touch" && last.type === "pointerdown" && Math.abs(down) > Math.abs(right);
      if (isScrolling) return;
      turnBy(DEGREES_A_PIXEL * right, DEGREES_A_PIXEL * down);
      last = event;
    });
    svg.addEventListener("lostpointercapture", () => {
      last = null;
      settle();
    });
    svg.addEventListener("dblclick", () => (reset(), settle()));
    svg.addEventListener("keydown", (event) => {
      if (event.altKey || !(event.key in KEYS || event.key === "Home")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === "Home") reset();
      else turnBy(...KEYS[event.key].map((way) => way * DEGREES_A_KEY));
      settle();
    });
  }

  function addHint(svg, hint) {
    const { width, height } = svg.viewBox.baseVal;
    svg.insertAdjacentHTML("beforeend", `<text class="hint" x="${width - 3}" y="${height - 4}" text-anchor="end" font-size="11" fill="currentColor" opacity="0.7"></text>`);
    svg.lastChild.textContent = `↔ ${hint}`;
  }

  // `svgs` are the scene's drawings. `settle` is called when the reader has finished a turn.
  return function solarScene(svgs, { parts, camera: home, hint }, settle = () => {}) {
    const patterns = parts.map((part) => part.pattern && triples(part.pattern));
    let camera = home, shapes = null;

    function repaint() {
      if (shapes) svgs.forEach((svg) => picture(svg, parts, shapes, camera));
    }

    function lookFrom(turn, rise) {
      camera = { ...home, turn: ((turn % 360) + 360) % 360, rise: clamp(rise, home.lowest, 90) };
      repaint();
    }

    function pointsOf(run, pattern) {
      const points = fromSteps(run);
      if (!pattern) return points;
      const columns = [0, 1, 2].map((i) => points.map((axis) => axis[i]));
      return pattern.map((point) => columns.map((column) => dot(column, point)));
    }

    for (const svg of svgs) {
      const turnBy = (right, down) => lookFrom(camera.turn + right, camera.rise + down);
      turnByHand(svg, { turnBy, reset: () => lookFrom(home.turn, home.rise), settle });
      addHint(svg, hint);
    }
    return {
      lookFrom,
      camera: () => camera,
      draw(steps) {
        shapes = steps.map((runs, i) => runs.map((run) => pointsOf(run, patterns[i])));
        repaint();
      },
    };
  };
})();
