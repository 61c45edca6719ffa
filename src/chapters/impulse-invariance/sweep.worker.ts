import {serveJob} from "../../figures/job.js";
import {runSweep} from "./runs.js";

serveJob(runSweep);
