export type Move = number | "ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown";

export interface Control {
  key: string;
  kind: "range" | "radio" | "checkbox" | "select" | "handle";
  /** What to try: the ends of a range, the choices, or the arrow keys. */
  moves: Move[];
  /** The move that puts an input back as it was. */
  start: number;
}

export type ControlPanel = ReturnType<typeof controlPanel>;

/**
 * Runs in the page. Cells replace their controls at will, so a control is found afresh each time by its key: its
 * figure, kind and label. A radio group is one control.
 */
export function controlPanel() {
  const selector = "input:is([type=range], [type=radio], [type=checkbox]), select, .handle[tabindex='0']";
  const scopeOf = (element: Element) => element.closest("figure") ?? element.closest("main")!;
  const kindOf = (element: Element) =>
    (element instanceof HTMLInputElement
      ? element.type
      : element.matches("select")
        ? "select"
        : "handle") as Control["kind"];
  const groupOf = (radio: HTMLInputElement) =>
    [...document.querySelectorAll<HTMLInputElement>("main input[type=radio]:enabled")].filter(
      (other) => other.name === radio.name && other.form === radio.form
    );

  function all(): Map<string, Element> {
    const found = new Map<string, Element>();
    for (const element of document.querySelector("main")!.querySelectorAll(selector)) {
      const input = element as HTMLInputElement;
      if (input.disabled || (input.type === "radio" && groupOf(input)[0] !== input)) continue;
      const label = input.labels?.[0];
      if (!(label ?? element).checkVisibility()) continue;
      const scope = scopeOf(element);
      const place = scope.id ? `#${scope.id}` : (scope.querySelector(".figure-number")?.textContent ?? "figure");
      // Labels often show the value, so the numbers in them are no part of the key.
      const text = element.getAttribute("aria-label") ?? label?.textContent ?? "";
      const name = `${place} ${kindOf(element)} "${text
        .replace(/[-−+\d.,\s]+/g, " ")
        .trim()
        .slice(0, 24)}"`;
      let key = name;
      for (let copy = 2; found.has(key); copy++) key = `${name} (${copy})`;
      found.set(key, element);
    }
    return found;
  }

  let latest = new Map<string, Element>();
  const find = (key: string) => (latest.get(key)?.isConnected ? latest : (latest = all())).get(key);

  function describe(key: string, element: Element): Control {
    const kind = kindOf(element);
    const input = element as HTMLInputElement;
    if (kind === "handle") {
      const along = element.hasAttribute("data-along");
      return {
        key,
        kind,
        start: 0,
        moves: along ? ["ArrowLeft", "ArrowRight"] : ["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"]
      };
    }
    if (kind === "range") return {key, kind, start: +input.value, moves: [+(input.min || 0), +(input.max || 100)]};
    if (kind === "checkbox") return {key, kind, start: +input.checked, moves: [+!input.checked]};
    const options = element instanceof HTMLSelectElement ? [...element.options] : groupOf(input);
    const start = options.findIndex((option) => ("checked" in option ? option.checked : option.selected));
    const others = [...options.keys()].filter((i) => i !== start && !options[i].disabled);
    return {key, kind, start, moves: others.length > 8 ? [...others.slice(0, 4), ...others.slice(-4)] : others};
  }

  return {
    list: () => [...all()].map(([key, element]) => describe(key, element)),

    /** Makes the move, if the control is still there. An arrow key is pressed once, or else held to the end. */
    async move(key: string, move: Move, {hold = false} = {}) {
      const element = find(key);
      const input = element as HTMLInputElement;
      if (!element || (move === -1 && kindOf(element) !== "range")) return;
      element.scrollIntoView({block: "center", behavior: "instant"});
      if (typeof move === "string") {
        const position = () => find(key)?.getAttribute("transform");
        for (let presses = hold ? 40 : 1, before; presses > 0 && before !== (before = position()); presses--) {
          const event = new KeyboardEvent("keydown", {key: move, shiftKey: true, bubbles: true, cancelable: true});
          find(key)?.dispatchEvent(event);
          for (let i = 0; i < 4 && before === position(); i++) await new Promise(requestAnimationFrame);
        }
      } else if (input.type === "radio") groupOf(input)[move]?.click();
      else if (input.type === "checkbox") input.click();
      else {
        if (element instanceof HTMLSelectElement) element.selectedIndex = move;
        else input.value = String(move);
        for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, {bubbles: true}));
      }
    },

    /** An answer takes effect only when its form is sent. */
    submit(key: string) {
      (find(key) as HTMLInputElement | undefined)?.form
        ?.querySelector<HTMLElement>("[type=submit], button:not([type])")
        ?.click();
    },

    /** All that the control's figure shows, but for the control itself and its own read-out. */
    picture(key: string): string {
      const element = find(key);
      if (!element) return "gone";
      if (element.closest("[data-audible]")) return String(Math.random());
      const own = element.closest("label") ?? element.parentElement!;
      const scope = scopeOf(element);
      const parts = [element, ...own.querySelectorAll("input, output, .control-value")];
      const html = parts.reduce((text, part) => text.replace(part.outerHTML, ""), scope.innerHTML);
      const values = [...scope.querySelectorAll<HTMLInputElement>("input, select, textarea")].filter(
        (input) => !parts.includes(input)
      );
      return [
        html,
        ...values.map(({value}) => value),
        ...[...scope.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL())
      ].join();
    }
  };
}
