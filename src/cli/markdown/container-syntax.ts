import type MarkdownIt from "markdown-it";
import type {StateBlock} from "markdown-it";
import {pageError, type PageOf} from "./context.js";

const opening = /^:{3,}\s*([a-z]+)(?:\s+(.+))?$/i;
const closing = /^:{3,}$/;

/**
 * Parses `::: NAME [ID]` … `:::` into a container_open and a container_close token, with the name in `info`.
 * Unlike markdown-it-container it counts depth, so a solution sits in an exercise with the same three colons.
 */
export function containerSyntax(md: MarkdownIt, pageOf: PageOf): void {
  const rule = (state: StateBlock, start: number, end: number, silent: boolean): boolean => {
    const [, name, id] = opening.exec(lineAt(state, start)) ?? [];
    if (!name || silent) return Boolean(name);
    const last = findClosing(state, start, end);
    if (last === undefined) throw pageError(pageOf(state.env), start, `"::: ${name}" has no closing ":::".`);

    const open = Object.assign(state.push("container_open", "", 1), {info: name, map: [start, last]});
    if (id) open.attrSet("id", id);
    const {lineMax} = state;
    state.lineMax = last;
    md.block.tokenize(state, start + 1, last);
    state.lineMax = lineMax;
    state.push("container_close", "", -1).info = name;
    state.line = last + 1;
    return true;
  };
  md.block.ruler.before("table", "container", rule, {alt: ["paragraph", "reference", "blockquote", "list"]});
}

function lineAt(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line], state.eMarks[line]).trim();
}

function findClosing(state: StateBlock, start: number, end: number): number | undefined {
  let depth = 0;
  let fence: string | undefined;
  for (let line = start; line < end; line++) {
    const text = lineAt(state, line);
    const marker = /^(`{3,}(?!.*`)|~{3,})/.exec(text)?.[1];
    if (fence) fence = marker === text && marker.startsWith(fence) ? undefined : fence;
    else if (marker) fence = marker;
    else if (opening.test(text)) depth++;
    else if (closing.test(text) && --depth === 0) return line;
  }
  return undefined;
}
