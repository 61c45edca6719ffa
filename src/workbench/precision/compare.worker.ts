import {serveJob} from "../../figures/job.js";
import {compareStructures} from "./compare.js";

serveJob(compareStructures);
