import type Katex from "katex";
import MarkdownIt from "markdown-it";
import {maxSourceLength} from "../limits.js";
import {mathSyntax} from "./math-syntax.js";

// HTML in the text stays text, and markdown-it makes no link that runs script.
const md = new MarkdownIt({html: false}).use(mathSyntax);
const {rules} = md.renderer;
const {escapeHtml} = md.utils;

function typeset(tex: string, displayMode: boolean, {katex}: {katex: typeof Katex}): string {
  return katex.renderToString(tex, {displayMode, throwOnError: false, trust: false, strict: "ignore", maxSize: 20});
}

rules.math = (tokens, i, _, env) => typeset(tokens[i].content, tokens[i].markup === "$$", env);
rules.equation = (tokens, i, _, env) =>
  `<div class="equation" tabindex="0">${typeset(tokens[i].content, true, env)}</div>`;

// Fetching a picture would tell its host who opened the notebook, so only embedded ones are shown.
rules.image = (tokens, i) => {
  const [address, text] = [tokens[i].attrGet("src") ?? "", tokens[i].content].map(escapeHtml);
  return address.startsWith("data:")
    ? `<img src="${address}" alt="${text}">`
    : `<a href="${address}">${text || address}</a>`;
};

// The page has its own title.
md.core.ruler.push("headings", ({tokens}) => tokens.forEach((token) => token.tag === "h1" && (token.tag = "h2")));

/** HTML for a reader's Markdown, safe to put in the page whoever wrote it. */
export async function renderMarkdown(source: string): Promise<string> {
  if (source.length > maxSourceLength) return `<pre>${escapeHtml(source)}</pre>`;
  return md.render(source, {katex: source.includes("$") ? (await import("katex")).default : undefined});
}
