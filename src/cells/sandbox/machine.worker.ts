import {createMachine} from "./machine.js";
import type {RunRequest, RunResult} from "./protocol.js";
import type {Reply} from "./watched-worker.js";

const reply = (message: Reply<RunResult>): void => postMessage(message);

// The first message is the guest's text; each later one is a cell to run.
onmessage = async ({data: guest}: MessageEvent<string>) => {
  try {
    const run = await createMachine(guest);
    onmessage = ({data}: MessageEvent<RunRequest>) => reply(run(data));
    reply({ready: true});
  } catch (error) {
    reply({fatal: String(error)});
  }
};
