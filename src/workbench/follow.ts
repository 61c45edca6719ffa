import type {State, Store} from "./store.js";

const millisecondsOfRest = 150;

/**
 * Keeps a part of the page up to date. During a drag, a part that is off the screen or marked `slow` waits for the
 * pointer to rest, so that a step costs only what can be seen.
 */
export function follow(store: Store, element: HTMLElement, update: (state: State) => void, {slow = false} = {}): void {
  let visible = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  new IntersectionObserver((entries) => (visible = entries[entries.length - 1].isIntersecting)).observe(element);

  function catchUp(): void {
    if (element.ariaBusy) element.ariaBusy = null;
    update(store.state);
  }

  store.subscribe(({dragging}) => {
    clearTimeout(timer);
    if (!dragging || (visible && !slow)) return catchUp();
    element.ariaBusy ??= "true";
    timer = setTimeout(catchUp, millisecondsOfRest);
  });
}
