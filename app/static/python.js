// Loads Python when it is first asked for, and passes tasks to its worker, one at a time.
(() => {
  "use strict";
  const { packs, worker: workerFile, info, folder } = book.settings.runtime;
  const { make, say } = book;
  const QUIET_MS = 250; // a task that ends sooner shows no bar
  const downloaded = new Map();
  let worker, installed, queue = Promise.resolve(), hasConsent = false;
  let current; // the AbortController of the task in hand, and of those behind it

  // The bar at the foot of the window.

  const text = make("span", { role: "status" });
  const meter = make("progress", { ariaLabel: say("running") });
  const consent = book.button("load");
  const bar = make("div", { className: "python-status", hidden: true }, text, meter, consent, book.button("stop", stop));
  document.body.append(bar);

  function report(words, share) {
    text.textContent = words;
    consent.hidden = true;
    meter.hidden = false;
    if (share === undefined) meter.removeAttribute("value");
    else meter.value = share;
  }

  const total = (files) => files.reduce((sum, file) => sum + file.bytes, 0);
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

  function askConsent(files) {
    report(say("consent", { total: megabytes(total(files)), host: new URL(files[0].url).host }));
    meter.hidden = true;
    bar.hidden = consent.hidden = false;
    consent.focus();
    return new Promise((resolve) => (consent.onclick = () => resolve((hasConsent = true))));
  }

  // Downloads.

  // See wrapping.py. From disk the script runs, and calls this. From a server it is read as text.
  const wrapped = new Map();
  book.arrived = (name, base64) => wrapped.set(name, base64);

  async function unwrap(base64) {
    const letters = atob(base64);
    const bytes = new Uint8Array(letters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  }

  async function download({ name, bytes, script, url, integrity }, signal, advance) {
    const address = new URL(url ?? folder + script, book.folder);
    let content;
    if (address.protocol === "file:") {
      await book.loadScript(address);
      content = await unwrap(wrapped.get(name));
      wrapped.delete(name);
      advance(bytes);
    } else {
      const response = await fetch(address, { signal, integrity, referrerPolicy: "no-referrer" });
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      const reader = response.body.getReader();
      const pieces = [];
      for (let piece; !(piece = await reader.read()).done; advance(piece.value.length)) pieces.push(piece.value);
      content = new Blob(pieces);
      if (script) content = await unwrap((await content.text()).split('"').at(-2));
    }
    downloaded.set(name, new Uint8Array(await content.arrayBuffer()));
  }

  async function downloadAll(files, signal) {
    if (!files.length) return; // after a stop, all is still here
    const remote = files.filter((file) => file.url);
    if (remote.length && !hasConsent) await askConsent(remote);
    let done = 0;
    function advance(bytes) {
      done += bytes;
      if (signal.aborted) return;
      report(say("loading", { done: megabytes(done), total: megabytes(total(files)) }), done / total(files));
    }
    advance(0);
    try {
      await Promise.all(files.map((file) => download(file, signal, advance)));
    } catch (error) {
      if (!signal.aborted && (await book.offerReload())) throw new Error(say("republished"));
      throw new Error(say("notLoaded", { cause: error.message }));
    }
  }

  // The worker.

  function send(message) {
    return new Promise((resolve, reject) => {
      const fail = (cause) => {
        endWorker(); // after a fault it may be in any state
        reject(new Error(say("broken", { cause })));
      };
      worker.onmessage = ({ data }) => ("fault" in data ? fail(data.fault) : resolve(data.answer));
      worker.onerror = (event) => (event.preventDefault(), fail(event.message));
      worker.postMessage(message);
    });
  }

  function endWorker() {
    worker?.terminate();
    worker = undefined;
  }

  async function install(pack, signal) {
    const wanted = packs[pack].filter(({ name }) => !worker || !installed.has(name));
    if (!wanted.length) throw new Error(say("broken", { cause: pack }));
    await downloadAll([workerFile, ...wanted].filter(({ name }) => !downloaded.has(name)), signal);
    signal.throwIfAborted();
    report(say("starting"));
    if (!worker) {
      worker = new Worker(URL.createObjectURL(new Blob([downloaded.get(workerFile.name)], { type: "text/javascript" })));
      installed = new Set();
    }
    await send({ arrived: wanted.map(({ name }) => ({ name, bytes: downloaded.get(name) })), info });
    wanted.forEach(({ name }) => installed.add(name));
  }

  async function perform(request, files, signal) {
    if (!worker) await install("base", signal);
    for (;;) {
      report(say("running"));
      const answer = await send({ request, files });
      if (!answer.needs) return answer;
      await install(answer.needs, signal);
    }
  }

  // What has been downloaded is kept, so the next task only has to start Python again.
  function stop() {
    current?.abort(new Error(say("stopped")));
    current = undefined;
    endWorker();
  }

  // Gives the task's answer, or throws an Error whose message is for the reader.
  book.python = (task, args, files = {}) => {
    const { signal } = (current ??= new AbortController());
    const request = JSON.stringify({ task, arguments: args, language: document.documentElement.lang });
    const answer = queue.then(async () => {
      signal.throwIfAborted();
      const timer = setTimeout(() => (bar.hidden = false), worker ? QUIET_MS : 0);
      try {
        return await new Promise((resolve, reject) => {
          signal.onabort = () => reject(signal.reason);
          perform(request, files, signal).then(resolve, reject);
        });
      } finally {
        clearTimeout(timer);
        bar.hidden = true;
      }
    });
    queue = answer.catch(() => {});
    return answer;
  };

  // Whether Python may be loaded for something that the reader has not asked for in so many words.
  book.mayLoadUnasked = () => {
    const savesData = navigator.connection?.saveData || matchMedia("(prefers-reduced-data: reduce)").matches;
    const needsConsent = Object.values(packs).flat().some((file) => file.url);
    return Boolean(worker) || !(savesData || needsConsent);
  };

  // Starts Python and imports a task ahead of its use. A fault is left for the real task to report.
  book.warmUp = (task) => {
    if (current || !book.mayLoadUnasked()) return;
    bar.classList.add("quiet"); // python.css hides it until the reader waits for something
    book.python(task, null).catch(() => {}).then(() => bar.classList.remove("quiet"));
  };
})();
