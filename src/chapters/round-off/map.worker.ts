import {serveJob} from "../../figures/job.js";
import {runMap} from "./runs.js";

serveJob(runMap);
