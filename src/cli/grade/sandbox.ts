import {Script} from "node:vm";
import type {Outcome, Sandbox} from "../../grading/sandbox/job.js";
import {longestRun, ranTooLong} from "../../grading/sandbox/job.js";
import {prepareJob} from "../../grading/sandbox/quickjs.js";

/** The sandbox for the command line. QuickJS does the isolating; node:vm only lends its watchdog. */
export function nodeSandbox(timeout = longestRun): Sandbox {
  const script = new Script("run()");
  return async (job) => {
    const run = await prepareJob(job);
    try {
      return script.runInNewContext({run}, {timeout}) as Outcome;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return ranTooLong;
      throw error;
    }
  };
}
