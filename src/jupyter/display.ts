import {describe} from "../cells/values/describe.js";
import {bundleOutputs, toMimeBundle} from "./mime-bundle.js";
import type {MimeBundle} from "./mime-bundle.js";

interface Kernel {
  broadcast(type: "display_data", content: {data: MimeBundle; metadata: object; transient: object}): Promise<void>;
}

/**
 * Makes Deno's kernel draw a filter, a signal or records when one is a cell's last expression.
 *
 * The kernel asks a value for its `Jupyter.display` method. Filters and signals are plain data with no class of their
 * own, so the method is offered by a getter on Object.prototype, which gives nothing for values of any other kind.
 */
export function enableDisplay(): void {
  const key = Symbol.for("Jupyter.display");
  Object.defineProperty(Object.prototype, key, {
    configurable: true,
    get(this: object) {
      const outputs = describe(this);
      return outputs.some(({kind}) => kind !== "text") ? () => bundleOutputs(outputs) : undefined;
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, key, {value, configurable: true, enumerable: true, writable: true});
    }
  });
}

/** Shows a value now, as the last expression of a cell is shown. Outside a kernel it prints the value as text. */
export function display(value: unknown): void {
  const data = toMimeBundle(value);
  const kernel = findKernel();
  if (kernel) kernel.broadcast("display_data", {data, metadata: {}, transient: {}});
  else console.log(data["text/plain"]);
}

function findKernel(): Kernel | undefined {
  try {
    return (globalThis as {Deno?: {jupyter?: Kernel}}).Deno?.jupyter;
  } catch {
    // Deno throws when it is not running as a kernel.
    return undefined;
  }
}
