import katex from "katex";
import type MarkdownIt from "markdown-it";
import type {Token} from "markdown-it";
import {mathSyntax} from "../../cells/notebook/math-syntax.js";
import {lineOf, pageError, type PageOf} from "./context.js";

/** `$…$` and `$$…$$`, typeset now so that they need no script. */
export function math(md: MarkdownIt, pageOf: PageOf): void {
  mathSyntax(md);

  const typeset = (
    tex: string,
    env: {path: string},
    options: katex.KatexOptions,
    {before = "", after = ""} = {}
  ): string => {
    try {
      return katex.renderToString(before + tex + after, {strict: "ignore", ...options});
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
    if (!meta?.inHeading) return typeset(content, env, {}, meta ?? {});
    // The table of contents shows a heading's text, where the MathML copy would repeat the formula.
    return `<span role="img" aria-label="${md.utils.escapeHtml(content)}">${typeset(content, env, {output: "html"})}</span>`;
  };

  md.core.ruler.push("math_in_text", ({tokens}) => {
    for (const [i, {children}] of tokens.entries()) {
      if (tokens[i - 1]?.type === "heading_open") children?.forEach((child) => (child.meta = {inHeading: true}));
      else if (children) keepPunctuation(children);
    }
  });
}

/** A browser may break a line at either end of a formula, so the punctuation that touches it is typeset with it. */
function keepPunctuation(tokens: Token[]): void {
  const take = (token: Token | undefined, marks: RegExp, kind: string): string => {
    const [text] = (token?.type === "text" && marks.exec(token.content)) || [];
    if (!token || !text) return "";
    token.content = token.content.replace(marks, "");
    return `\\${kind}{\\text{${text}}}`;
  };
  for (const [i, token] of tokens.entries()) {
    if (token.type !== "math" || token.markup !== "$") continue;
    token.meta = {
      before: take(tokens[i - 1], /\($/, "mathopen"),
      after: take(tokens[i + 1], /^[,.;:?!)]+/, "mathclose")
    };
  }
}
