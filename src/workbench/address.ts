import {FormatError} from "../formats/index.js";
import type {Workspace} from "./design/design.js";
import {readLink, writeLink} from "./design/file.js";
import type {Store} from "./store.js";
import type {Announce} from "./toolbar.js";

/** Safari refuses more than about three changes of address a second. */
const millisecondsOfRest = 400;

export function workspaceInAddress(announce: Announce): Workspace | undefined {
  try {
    return readLink(location.hash);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    announce(error.message, "bad");
    return undefined;
  }
}

/** Keeps the address and the design in step. The address is left alone until the design first changes. */
export function keepInAddress(store: Store, announce: Announce): void {
  let written = store.state.workspace;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastWrite = -Infinity;

  function write(): void {
    written = store.state.workspace;
    lastWrite = performance.now();
    history.replaceState(history.state, "", writeLink(written));
  }

  store.subscribe(({workspace, dragging}) => {
    clearTimeout(timer);
    if (workspace === written) return;
    if (dragging || performance.now() - lastWrite < millisecondsOfRest) timer = setTimeout(write, millisecondsOfRest);
    else write();
  });
  addEventListener("hashchange", () => {
    const workspace = workspaceInAddress(announce);
    if (workspace) store.replace(workspace);
    else if (!location.hash.startsWith("#design=") && store.state.canUndo) write();
  });
}
