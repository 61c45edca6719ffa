import type {Job} from "./job.js";
import {prepareJob} from "./quickjs.js";

self.onmessage = async ({data}: MessageEvent<Job>) => {
  try {
    const run = await prepareJob(data);
    self.postMessage("started");
    self.postMessage(run());
  } catch (error) {
    reportError(error);
  }
};
