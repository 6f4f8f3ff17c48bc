// The engine runs in a worker, which is a background thread, so that the page never waits for it.
// It returns a recording, whose fields are described in internal/explorer/record.go.

function decodeBase64(text) {
  return Uint8Array.from(atob(text), character => character.charCodeAt(0));
}

// serve is the worker's program. Of this page, it can use only decodeBase64 and Go's glue code.
function serve() {
  let started = false;
  onmessage = async ({ data: { module, settings } }) => {
    try {
      if (!started) {
        const go = new Go();
        go.run(await WebAssembly.instantiate(module, go.importObject)); // this defines record
        started = true;
      }
      const recording = JSON.parse(record(JSON.stringify(settings)));
      if (!recording.Error) {
        decodeSets(recording);
      }
      postMessage(recording);
    } catch (error) {
      postMessage({ Error: String(error) });
    }
  };

  function decodeSets(recording) {
    recording.Stored = decodeBase64(recording.Stored);
    for (const frame of recording.Frames) {
      frame.Wrong = decodeBase64(frame.Wrong);
      frame.Unsatisfied = decodeBase64(frame.Unsatisfied);
      frame.Active = decodeBase64(frame.Active);
    }
  }
}

// compileModule unpacks the WebAssembly that main.go put into the page.
async function compileModule() {
  const gzipped = new Blob([decodeBase64(byId("module").textContent)]);
  const unzipped = gzipped.stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unzipped).arrayBuffer());
}

const workerSource = [byId("glue").textContent, decodeBase64, serve, "serve();"].join("\n");
const workerAddress = URL.createObjectURL(new Blob([workerSource]));
const compiledModule = compileModule();
let worker = null;
let workerIsBusy = false;

// simulate resolves to a recording. A later call abandons it, and it then never resolves.
async function simulate(settings) {
  const module = await compiledModule;
  if (workerIsBusy || !worker) {
    worker?.terminate();
    worker = new Worker(workerAddress);
  }
  workerIsBusy = true;
  return new Promise((resolve, reject) => {
    worker.onerror = event => reject(new Error(event.message));
    worker.onmessage = ({ data }) => {
      workerIsBusy = false;
      if (data.Error) {
        reject(new Error(data.Error));
      } else {
        resolve(data);
      }
    };
    worker.postMessage({ module, settings });
  });
}
