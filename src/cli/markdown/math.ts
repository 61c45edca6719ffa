import katex from "katex";
import type MarkdownIt from "markdown-it";
import {mathSyntax} from "../../cells/notebook/math-syntax.js";
import {lineOf, pageError, type PageOf} from "./context.js";

/** `$…$` and `$$…$$`, typeset now so that they need no script. */
export function math(md: MarkdownIt, pageOf: PageOf): void {
  mathSyntax(md);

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
