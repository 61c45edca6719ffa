import type {CellError} from "../cell-error.js";
import {compileCell} from "../compile.js";
import type {Compilation} from "./compiler.js";
import type {Reply} from "./watched-worker.js";

const reply = (message: Reply<Compilation>): void => postMessage(message);

onmessage = ({data: source}: MessageEvent<string | undefined>) => {
  try {
    reply(source === undefined ? {ready: true} : {result: compileCell(source)});
  } catch (error) {
    const {message, line} = error as CellError;
    reply({result: {message, line}});
  }
};
