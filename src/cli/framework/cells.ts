import type {Cell} from "@observablehq/framework/dist/markdown.js";
import {simple} from "acorn-walk";
import type MarkdownIt from "markdown-it";
import {lineOf, pageError, type PageOf} from "../markdown/index.js";

/** Where a package that a cell imports by name is bundled to. */
export const packagesFolder = "/packages/";

const isPackageName = (name: string) => !/^(\.{0,2}\/|\w+:)/.test(name);

/** Points cells' package imports at our bundles, and makes a cell that does not parse fail the build. */
export function adaptCells(md: MarkdownIt, pageOf: PageOf): MarkdownIt {
  for (const type of ["fence", "placeholder"]) {
    const render = md.renderer.rules[type]!;
    md.renderer.rules[type] = (tokens, i, options, env, self) => {
      const known = env.code.length;
      const html = render(tokens, i, options, env, self);
      const fault = /observablehq--error"[^>]*>([^<]*)/.exec(html)?.[1];
      if (fault) {
        const line = tokens[i].map?.[0] ?? lineOf(pageOf(env), tokens[i].content);
        throw pageError(pageOf(env), line, `in this cell: ${md.utils.unescapeAll(fault)}`);
      }
      env.code.slice(known).forEach(redirectImports);
      // A code block may scroll sideways, so the keyboard must reach it.
      return html.replace("<pre>", '<pre tabindex="0">');
    };
  }
  return md;
}

/** Changes the parsed cell and not its text, so the reader still sees `from "unit-circle"`. */
function redirectImports({node}: Cell): void {
  const address = (name: string) => `${packagesFolder}${name}.js`;
  for (const reference of node.imports) {
    if (isPackageName(reference.name)) Object.assign(reference, {name: address(reference.name), type: "local"});
  }
  const redirect = ({source}: {source: {type: string; value?: unknown}}) => {
    if (typeof source.value === "string" && isPackageName(source.value)) source.value = address(source.value);
  };
  simple(node.body, {ImportDeclaration: redirect, ImportExpression: redirect});
}
