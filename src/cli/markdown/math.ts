import katex from "katex";
import type MarkdownIt from "markdown-it";
import type {StateBlock, StateInline} from "markdown-it";
import {lineOf, pageError, type PageOf} from "./context.js";

// As in Pandoc, no space stands just inside the dollars and no digit just after, so "$5 or $6" is prose.
// A dollar before a brace is always Framework's interpolation.
const inlineEquation = /\$\$((?:\\[^]|[^$\\])+)\$\$|\$(?![\s{])((?:\\[^]|[^$\\])+)(?<!\s)\$(?![\d{])/y;

/** `$…$` and `$$…$$`, typeset now so that they need no script. */
export function math(md: MarkdownIt, pageOf: PageOf): void {
  md.inline.ruler.after("escape", "math", inlineMath);
  md.block.ruler.before("fence", "equation", blockMath, {alt: ["paragraph", "reference", "blockquote", "list"]});

  const typeset = (tex: string, env: {path: string}, options: katex.KatexOptions): string => {
    try {
      return katex.renderToString(tex, {strict: "ignore", ...options});
    } catch (error) {
      throw pageError(pageOf(env), lineOf(pageOf(env), tex.trim().split("\n")[0]), (error as Error).message);
    }
  };

  md.renderer.rules.equation = (tokens, i, _options, env) =>
    `<div class="equation" tabindex="0">${typeset(tokens[i].content, env, {displayMode: true})}</div>\n`;

  md.renderer.rules.math = (tokens, i, _options, env) => {
    const {content, markup, meta} = tokens[i];
    if (markup === "$$") {
      return `<span class="equation" tabindex="0" style="display: block">${typeset(content, env, {displayMode: true})}</span>`;
    }
    if (!meta?.inHeading) return typeset(content, env, {});
    // The table of contents shows a heading's text, where the MathML copy would repeat the formula.
    return `<span role="img" aria-label="${md.utils.escapeHtml(content)}">${typeset(content, env, {output: "html"})}</span>`;
  };

  md.core.ruler.push("heading_math", ({tokens}) => {
    for (const [i, {type}] of tokens.entries()) {
      if (type === "heading_open") tokens[i + 1].children?.forEach((child) => (child.meta = {inHeading: true}));
    }
  });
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
    const [, content, rest] =
      /^\s*\$\$([^]*?)\$\$(.*)/.exec(state.getLines(start, last + 1, state.blkIndent, false)) ?? [];
    if (content === undefined) continue;
    if (rest.trim()) return false;
    if (silent) return true;
    state.push("equation", "", 0).content = content;
    state.line = last + 1;
    return true;
  }
  return false;
}
