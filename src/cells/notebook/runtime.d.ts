// Observable's runtime ships no types. These cover what the notebook uses.
declare module "@observablehq/runtime" {
  export interface Observer {
    pending?(): void;
    fulfilled?(value: never): void;
    rejected?(error: unknown): void;
  }
  export interface Variable {
    define(name: string | null, inputs: string[], definition: (...inputs: never[]) => unknown): Variable;
    delete(): void;
  }
  export class Runtime {
    constructor(builtins?: object, global?: (name: string) => unknown);
    module(): {variable(observer?: Observer): Variable};
    dispose(): void;
  }
  export class RuntimeError extends Error {
    /** The input that failed, if that is the cause. */
    input?: string;
  }
}
