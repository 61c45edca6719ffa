import {button} from "../../figures/controls.js";
import {html} from "../../figures/dom.js";

/** Replaces the message; an empty one clears it. An action, such as Undo, takes the focus. */
export type Say = (message: string, action?: {label: string; act(): void}) => void;

/** One message at a time, which stays until it is replaced or dismissed. */
export function createNotice(): {element: HTMLElement; say: Say} {
  const element = html`<div class="notebook-notice" role="status"></div>`;
  const say: Say = (message, action) => {
    const buttons = [...(action ? [button(action.label, action.act)] : []), button("Dismiss", () => say(""))];
    element.replaceChildren(...(message ? [html`<span>${message}</span>`, ...buttons] : []));
    if (action) buttons[0].focus({preventScroll: true});
  };
  return {element, say};
}
