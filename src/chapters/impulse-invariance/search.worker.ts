import {serveJob} from "../../figures/job.js";
import {runSearch} from "./runs.js";

serveJob(runSearch);
