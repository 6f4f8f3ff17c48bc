// The engine runs in a worker, so that the page never waits for it.

const byId = id => document.getElementById(id);
const unpack = text => Uint8Array.from(atob(text), character => character.charCodeAt(0));

// serve is the worker's program. It follows Go's glue code and unpack.
function serve() {
  let started;
  onmessage = async ({ data: { module, settings } }) => {
    try {
      const go = new Go();
      started ??= WebAssembly.instantiate(module, go.importObject).then(instance => { go.run(instance); });
      await started;
      const recording = JSON.parse(record(JSON.stringify(settings)));
      for (const frame of recording.Frames ?? []) {
        for (const set of ["Wrong", "Unsatisfied", "Active"]) frame[set] = unpack(frame[set]);
      }
      postMessage({ ...recording, Stored: unpack(recording.Stored ?? "") });
    } catch (error) {
      postMessage({ Error: String(error) });
    }
  };
}

const program = URL.createObjectURL(new Blob([`${byId("glue").textContent}; const unpack = ${unpack}; (${serve})();`]));
const compiled = (async () => {
  const stream = new Blob([unpack(byId("module").textContent)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
})();
let worker;
let busy = false;

// simulate resolves to a recording. A later call abandons it.
async function simulate(settings) {
  const module = await compiled;
  if (busy || !worker) {
    worker?.terminate();
    worker = new Worker(program);
  }
  busy = true;
  return new Promise((resolve, reject) => {
    worker.onerror = event => reject(new Error(event.message));
    worker.onmessage = ({ data }) => {
      busy = false;
      if (data.Error) reject(new Error(data.Error)); else resolve(data);
    };
    worker.postMessage({ module, settings });
  });
}
