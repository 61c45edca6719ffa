/**
 * Returns a function that computes something after a pause and shows it, unless it has been called again meanwhile.
 * `element` is marked busy until then.
 */
export function showLatest<T>(
  element: HTMLElement,
  show: (value: T) => void
): (compute: () => T | Promise<T>, pause?: number) => void {
  let calls = 0;
  return (compute, pause = 0) => {
    const call = ++calls;
    element.ariaBusy = "true";
    setTimeout(async () => {
      if (call !== calls) return;
      try {
        const value = await compute();
        if (call === calls) show(value);
      } finally {
        if (call === calls) element.ariaBusy = "false";
      }
    }, pause);
  };
}
