import {serveJob} from "../../figures/job.js";
import {runLimits} from "./runs.js";

serveJob(runLimits);
