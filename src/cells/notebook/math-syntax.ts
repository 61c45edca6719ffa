import type MarkdownIt from "markdown-it";
import type {StateBlock, StateInline} from "markdown-it";

// As in Pandoc, no space stands just inside the dollars and no digit just after, so "$5 or $6" is prose.
// A dollar before a brace is always Framework's interpolation.
const inlineEquation = /\$\$((?:\\[^]|[^$\\])+)\$\$|\$(?![\s{])((?:\\[^]|[^$\\])+)(?<!\s)\$(?![\d{])/y;

/** Reads `$…$` and `$$…$$` into tokens: "math" within a line, "equation" as a block. */
export function mathSyntax(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math", inlineMath);
  md.block.ruler.before("fence", "equation", blockMath, {alt: ["paragraph", "reference", "blockquote", "list"]});
}

function inlineMath(state: StateInline, silent: boolean): boolean {
  inlineEquation.lastIndex = state.pos;
  const match = inlineEquation.exec(state.src);
  if (!match || inlineEquation.lastIndex > state.posMax) return false;
  if (!silent) Object.assign(state.push("math", "", 0), {content: match[1] ?? match[2], markup: match[1] ? "$$" : "$"});
  state.pos += match[0].length;
  return true;
}

function blockMath(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith("$$", state.bMarks[start] + state.tShift[start])) return false;
  for (let last = start; last < end && !state.isEmpty(last); last++) {
    const line = state.getLines(last, last + 1, state.blkIndent, false);
    if (!line.includes("$$", last === start ? line.indexOf("$$") + 2 : 0)) continue;
    const [, content, rest] = /^\s*\$\$([^]*?)\$\$(.*)/.exec(state.getLines(start, last + 1, state.blkIndent, false))!;
    if (rest.trim()) return false;
    if (silent) return true;
    state.push("equation", "", 0).content = content;
    state.line = last + 1;
    return true;
  }
  return false;
}
