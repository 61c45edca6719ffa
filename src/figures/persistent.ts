/** An element that is built once and then shown again and again with new data. */
export interface View<Data extends unknown[]> {
  readonly element: HTMLElement;
  update(...data: Data): void;
  dispose?(): void;
}

type Factory = () => View<never>;

/** Views whose cell has just been cleared, and which wait a moment for the cell's next value. */
const vacated = new WeakMap<Node, {create: Factory; view: View<never>}>();

/**
 * Turns a view into a function that a cell can call afresh on every change: `${plot(chart)}`.
 *
 * A page replaces a cell's output each time the cell runs, which would drop the focus, end a drag and stop a sound.
 * So the cell is given only an invisible marker. The view stands just before the marker, where the page does not
 * clear it, and the next marker put in the same place takes it over and updates it.
 */
export function persistent<Data extends unknown[]>(create: () => View<Data>): (...data: Data) => HTMLElement {
  return (...data) => {
    let view: View<Data>;
    const marker = createMarker({
      connected() {
        const previous = marker.previousSibling && vacated.get(marker.previousSibling);
        view = previous?.create === create ? (previous.view as View<Data>) : create();
        if (!vacated.delete(view.element)) marker.before(view.element);
        view.update(...data);
      },
      disconnected() {
        const left = view;
        vacated.set(left.element, {create, view: left});
        queueMicrotask(() => {
          if (!vacated.delete(left.element)) return;
          left.dispose?.();
          left.element.remove();
        });
      }
    });
    return marker;
  };
}

interface Hooks {
  connected(): void;
  disconnected(): void;
}

function createMarker(hooks: Hooks): HTMLElement {
  if (!customElements.get("view-marker")) {
    customElements.define(
      "view-marker",
      class extends HTMLElement {
        declare hooks?: Hooks;
        connectedCallback(): void {
          this.hooks?.connected();
        }
        disconnectedCallback(): void {
          this.hooks?.disconnected();
        }
      }
    );
  }
  return Object.assign(document.createElement("view-marker"), {hooks, hidden: true});
}
