import {serveJob} from "../../figures/job.js";
import {signalSession} from "./session.js";

declare const FileReaderSync: new () => {readAsArrayBuffer(blob: Blob): ArrayBuffer};

serveJob(signalSession((blob) => new FileReaderSync().readAsArrayBuffer(blob)));
