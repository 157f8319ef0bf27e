// Runs Python, away from the page. Every file comes from the page, and the network is shut off.
"use strict";
const HOME = "https://runtime.invalid/";
const files = new Map();
let pyodide, call;

for (const name of ["XMLHttpRequest", "WebSocket", "EventSource"]) self[name] = undefined;
self.fetch = async (address) => {
  const name = String(address).replace(HOME, "");
  if (!files.has(name)) throw new TypeError("Python in this page has no network.");
  const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
  return new Response(files.get(name), { headers: { "Content-Type": type } });
};

async function start(info) {
  // Pyodide 0.27 avoids a call that crashes Safari on an iPad, but an iPad says that it is a Mac.
  if (navigator.platform === "MacIntel") Object.defineProperty(navigator, "platform", { value: "iPad" });
  for (const name of ["pyodide.asm.js", "pyodide.js"]) (0, eval)(new TextDecoder().decode(files.get(name)));
  files.set("pyodide-lock.json", JSON.stringify({ info, packages: {} }));
  pyodide = await loadPyodide({ indexURL: HOME, env: { MPLBACKEND: "agg" } });
}

// A compiled module is linked when it is first imported, so those that no task uses cost nothing.
async function install({ arrived, info }) {
  arrived.forEach(({ name, bytes }) => files.set(name, bytes));
  if (!pyodide) await start(info);
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  for (const { name, bytes } of arrived) {
    if (/\.whl$|^book-/.test(name)) pyodide.unpackArchive(bytes, "zip", { extractDir });
  }
  files.clear();
  call ??= pyodide.runPython(`
    import importlib
    importlib.invalidate_caches()
    from app import calls, needs
    needs.watch()
    lambda request, files: calls.call(request, files.to_py())
  `);
}

self.onmessage = async ({ data }) => {
  try {
    postMessage({ answer: data.arrived ? await install(data) : JSON.parse(call(data.request, data.files)) });
  } catch (error) {
    postMessage({ fault: String(error.message ?? error).trim().split("\n").at(-1) });
  }
};
