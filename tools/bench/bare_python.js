// Starts Pyodide with numpy and nothing of ours, in a worker, and gives the seconds that it took.
async ([folder, wheel]) => {
  const start = performance.now();
  const program = `
    importScripts("${folder}pyodide.js");
    loadPyodide({ indexURL: "${folder}" }).then(async (python) => {
      await python.loadPackage("${folder}${wheel}");
      postMessage(python.runPython("import numpy; float(numpy.cos(0))"));
    });`;
  const worker = new Worker(URL.createObjectURL(new Blob([program], { type: "text/javascript" })));
  await new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
  return (performance.now() - start) / 1000;
};
