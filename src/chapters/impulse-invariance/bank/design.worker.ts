import {collect, serveJob} from "../../../figures/job.js";
import type {Bank} from "./bank.js";
import {designBank} from "./design.js";

serveJob((bank: Bank) => collect(designBank(bank), bank.filters.length));
