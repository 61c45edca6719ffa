import type MarkdownIt from "markdown-it";

const spaceBeforeUnit = /(^|\d) (?=%|°C|(?:dB|k?Hz|[mµ]s|rad)\b)/g;

/** A unit stays on the line of its number, whether that is text, a live value or a formula. */
export function units(md: MarkdownIt): void {
  md.core.ruler.push("units", ({tokens}) => {
    for (const token of tokens.flatMap(({children}) => children ?? [])) {
      if (token.type === "text") token.content = token.content.replace(spaceBeforeUnit, "$1\u00a0");
    }
  });
}
