import type MarkdownIt from "markdown-it";
import type {Course} from "../course/index.js";
import type {PageOf} from "./context.js";
import {byline} from "./home.js";

/** `## Heading {#id}`, the number above a chapter's title, and the course's own title on the home page. */
export function headings(md: MarkdownIt, pageOf: PageOf, course: Course): void {
  md.core.ruler.before("inline", "heading_ids", ({tokens}) => {
    for (const [i, token] of tokens.entries()) {
      const match = token.type === "heading_open" && /^(.*?)\s*\{#([^\s{}]+)\}$/.exec(tokens[i + 1].content);
      if (!match) continue;
      tokens[i + 1].content = match[1];
      token.attrSet("id", match[2]);
    }
  });

  md.core.ruler.push("title", ({tokens, env, Token}) => {
    const start = tokens.findIndex(({type, tag}) => type === "heading_open" && tag === "h1");
    if (start < 0) return;
    const token = (type: string, content: string) => Object.assign(new Token(type, "", 0), {content});
    const {kind, number, title} = pageOf(env);
    if (number) tokens.splice(start, 0, token("html_block", `<p class="chapter-number">Chapter ${number}</p>\n`));
    if (kind !== "home") return;
    tokens[start + 1].children = [token("text", title)];
    tokens.splice(start + 3, 0, token("html_block", byline(md, course)));
  });
}
