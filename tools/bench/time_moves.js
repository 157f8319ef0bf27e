// For the benchmark: the median milliseconds of a move of each explorer's slowest control,
// from the input event to the finished layout.
() => {
  function time(input) {
    const count = JSON.parse(input.dataset.options).values.length;
    const times = Array.from({ length: 21 }, (_, i) => {
      input.value = i % count;
      const start = performance.now();
      input.dispatchEvent(new Event("input"));
      input.getBoundingClientRect();
      return performance.now() - start;
    });
    return times.sort((a, b) => a - b)[10];
  }

  return Object.fromEntries(
    [...document.querySelectorAll(".explorer")].map((explorer) => [
      explorer.dataset.name,
      Math.max(...[...explorer.querySelectorAll("[data-options]")].map(time)),
    ]),
  );
}
