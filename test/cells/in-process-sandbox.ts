import {bundle} from "../../src/cli/bundle/esbuild.js";
import {CellStopped} from "../../src/cells/cell-error.js";
import {createMachine} from "../../src/cells/sandbox/machine.js";

const [{text: guest}] = await bundle({entryPoints: ["src/cells/sandbox/guest.worker.ts"]});

/** The real engine and guest without the worker, and so without the clock. `ran` lists the ids of the cells run. */
export async function inProcessSandbox() {
  let machine = await createMachine(guest);
  const ran: string[] = [];
  let queue: Promise<unknown> = Promise.resolve();
  async function execute(request) {
    ran.push(request.id);
    const reply = machine(request);
    if ("result" in reply) return reply.result;
    machine = await createMachine(guest);
    throw new CellStopped("fatal" in reply ? reply.fatal : "");
  }
  function run(request) {
    const result = queue.then(() => execute(request));
    queue = result.catch(() => {});
    return result;
  }
  return {ran, run, running: () => undefined, stop() {}, close() {}};
}
