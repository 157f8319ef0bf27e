// Joins a scene to its explorer on a page, and keeps its camera in the link. scene.js draws it.
book.sceneView = (root, table, states, settle) => {
  "use strict";
  const parameter = `${root.dataset.name}.view`;
  const scene = globalThis.solarScene([...root.querySelectorAll("svg[data-scale]")], table, settle);

  function takeFrom(query) {
    const wanted = query.get(parameter)?.split(",").map(Number);
    if (wanted?.length === 2 && wanted.every(Number.isFinite)) scene.lookFrom(...wanted);
  }

  takeFrom(new URLSearchParams(location.search));
  return {
    ...states,
    takeFrom,
    draw: scene.draw,
    addTo(url) {
      const { turn, rise } = scene.camera();
      url.searchParams.set(parameter, `${Math.round(turn)},${Math.round(rise)}`);
    },
  };
};
