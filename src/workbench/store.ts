import {digitalFilter} from "../dsp/index.js";
import type {Design, Workspace} from "./design/design.js";
import {attempt, realize} from "./design/realize.js";
import type {Realized} from "./design/realize.js";

export interface State extends Realized {
  design: Design;
  /** Why the design makes no filter. `filter` is then the last that there was. */
  problem?: string;
  pinned?: Realized;
  workspace: Workspace;
  /** A drag is under way, so no axis may move. */
  dragging: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export interface Store {
  readonly state: State;
  /** The steps of one drag are undone together. */
  change(design: Design, options?: {dragging?: boolean}): void;
  replace(workspace: Workspace): void;
  /** Shows the state again, and ends any drag. */
  refresh(): void;
  undo(): void;
  redo(): void;
  /** Calls the listener now and after every change. */
  subscribe(listener: (state: State) => void): void;
}

const longestHistory = 200;

export function createStore(initial: Workspace): Store {
  const past: Workspace[] = [];
  const future: Workspace[] = [];
  const listeners: ((state: State) => void)[] = [];
  let state = derive(initial, false);

  function derive(workspace: Workspace, dragging: boolean, last?: State): State {
    const {design, pinned} = workspace;
    const {value, problem} =
      last?.design === design ? {value: last, problem: last.problem} : attempt(() => realize(design));
    const {sampleRate} = design;
    const standIn =
      last?.filter.sampleRate === sampleRate ? last.filter : digitalFilter({zeros: [], poles: [], sampleRate});
    return {
      design,
      filter: value?.filter ?? standIn,
      title: value?.title ?? "No filter fits these settings",
      problem,
      pinned: last && last.workspace.pinned === pinned ? last.pinned : pinned && attempt(() => realize(pinned)).value,
      workspace,
      dragging,
      canUndo: past.length > 0,
      canRedo: future.length > 0
    };
  }

  function show(workspace: Workspace, dragging = false): void {
    state = derive(workspace, dragging, state);
    for (const listener of listeners) listener(state);
  }

  function record(workspace: Workspace, dragging = false): void {
    if (JSON.stringify(workspace) === JSON.stringify(state.workspace)) return;
    if (!(dragging && state.dragging)) past.push(state.workspace);
    if (past.length > longestHistory) past.shift();
    future.length = 0;
    show(workspace, dragging);
  }

  function travel(from: Workspace[], to: Workspace[]): void {
    const workspace = from.pop();
    if (!workspace) return;
    to.push(state.workspace);
    show(workspace);
  }

  return {
    get state() {
      return state;
    },
    change: (design, options) => record({...state.workspace, design}, options?.dragging),
    replace: (workspace) => record(workspace),
    refresh: () => show(state.workspace),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    subscribe(listener) {
      listeners.push(listener);
      listener(state);
    }
  };
}
