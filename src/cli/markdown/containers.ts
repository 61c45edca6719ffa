import type MarkdownIt from "markdown-it";
import type {StateCore, Token} from "markdown-it";
import type {Outline, Page} from "../site/outline.js";
import {containerSyntax} from "./container-syntax.js";
import {pageError, type PageOf} from "./context.js";
import {contentsList} from "./home.js";

/** Figures, exercises, solutions, notes and the list of contents. */
export function containers(md: MarkdownIt, pageOf: PageOf, outline: Outline): void {
  containerSyntax(md, pageOf);
  md.core.ruler.push("containers", (state) => {
    if (!state.inlineMode) expandContainers(state, pageOf(state.env), outline);
  });
}

function expandContainers(state: StateCore, page: Page, outline: Outline): void {
  const {tokens, md} = state;
  const counts = {Figure: 0, Exercise: 0};
  const next = (kind: keyof typeof counts) => `${kind} ${page.number ? `${page.number}.` : ""}${++counts[kind]}`;
  const write = (token: Token, content: string) => Object.assign(token, {type: "html_block", content});

  for (let i = 0; i < tokens.length; i++) {
    const open = tokens[i];
    if (open.type !== "container_open") continue;
    const end = tokens.findIndex(({type, level}, j) => j > i && type === "container_close" && level === open.level);
    const id = md.renderer.renderAttrs(open);
    const fail = (message: string) => pageError(page, open.map![0], message);
    const wrap = (before: string, after: string) => {
      write(open, `${before}\n`);
      write(tokens[end], `${after}\n`);
    };
    if (/\s/.test(open.attrGet("id") ?? "")) throw fail(`"::: ${open.info}" takes only an id, with no space in it.`);

    switch (open.info) {
      case "figure":
        if (tokens[end - 1].type !== "paragraph_close") {
          throw fail("a figure ends with its caption: a paragraph, with a blank line before it.");
        }
        wrap(`<figure${id} class="figure">`, "</figure>");
        write(tokens[end - 3], `<figcaption><span class="figure-number">${next("Figure")}</span> `);
        write(tokens[end - 1], "</figcaption>\n");
        break;
      case "exercise":
        wrap(`<section${id} class="exercise"><h3 class="exercise-number">${next("Exercise")}</h3>`, "</section>");
        break;
      case "solution":
        if (outline.course.settings.solutions) {
          wrap(`<details${id} class="solution"><summary>Solution</summary>`, "</details>");
        } else {
          tokens.splice(i, end - i + 1);
          i--;
        }
        break;
      case "note":
        wrap(`<aside${id} class="note">`, "</aside>");
        break;
      case "contents":
        wrap(contentsList(md, page, outline), "");
        break;
      default:
        throw fail(`"::: ${open.info}" is unknown. Allowed: figure, exercise, solution, note, contents.`);
    }
  }
}
