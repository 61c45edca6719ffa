import {createMachine} from "./machine.js";
import type {Reply, RunRequest} from "./protocol.js";

const reply = (message: Reply): void => postMessage(message);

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
