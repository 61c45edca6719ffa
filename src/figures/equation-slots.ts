import {html, setText} from "./dom.js";

/** A number with a decimal point, unless it is a length such as 0.5em. */
const decimalNumber = /\d+\.\d+(?!\d|em|ex|pt|mu)/g;
const standInPattern = /9(\d{3})\.0909/;
const standIn = (index: number): string => `{9${String(index).padStart(3, "0")}.0909}`;

/** Writes a list of numbers into the places that their stand-ins had. */
export type Fill = (numbers: readonly string[]) => void;

/** Takes the decimal numbers out of some TeX, and leaves a stand-in for each that can be found again once it is set. */
export function takeNumbers(tex: string): {skeleton: string; numbers: string[]} {
  const numbers: string[] = [];
  return {skeleton: tex.replace(decimalNumber, (number) => standIn(numbers.push(number) - 1)), numbers};
}

/** Replaces each stand-in under `root` with a new slot. */
export function openSlots(root: Node, createSlot: () => Slot): Fill {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  const slots: [index: number, Slot][] = [];
  for (const text of texts.filter(({data}) => standInPattern.test(data))) {
    const parts = text.data.split(standInPattern).map((part, i) => {
      if (i % 2 === 0) return part;
      const slot = createSlot();
      slots.push([Number(part), slot]);
      return slot.node;
    });
    text.replaceWith(...parts.filter(Boolean));
  }
  return (numbers) => slots.forEach(([index, slot]) => slot.write(numbers[index]));
}

interface Slot {
  node: Node;
  write(number: string): void;
}

export function textSlot(): Slot {
  const node = new Text();
  return {node, write: (number) => setText(node, number)};
}

/** KaTeX's digits are all one width. So a number gets a box of known size, and a new one disturbs nothing outside it. */
export function boxedSlot(): Slot {
  const inside = html`<span></span>`;
  const node = html`<span class="live-number">${inside}</span>`;
  let length = 0;
  return {
    node,
    write(number) {
      if (number.length !== length) node.style.setProperty("--digits", String(number.length - 1));
      length = number.length;
      setText(inside, number);
    }
  };
}
