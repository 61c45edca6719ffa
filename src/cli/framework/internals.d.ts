// Observable Framework ships no types and promises no API. These are the parts of 1.13.4 that this folder uses.

declare module "@observablehq/framework/dist/config.js" {
  export interface Config {
    root: string;
    output: string;
    md: import("markdown-it").default;
    paths: () => AsyncIterable<string> | Iterable<string>;
  }
  export function normalizeConfig(spec: object): Config;
}

declare module "@observablehq/framework/dist/markdown.js" {
  export interface Cell {
    node: {
      body: import("acorn").Node;
      imports: {name: string; type: "local" | "global"; method: "static" | "dynamic" | "resolve"}[];
      files: {name: string}[];
    };
  }
  export function parseMarkdown(input: string, options: object): {body: string; code: Cell[]};
}

declare module "@observablehq/framework/dist/html.js" {
  export function findAssets(
    html: string,
    path: string
  ): Record<"files" | "localImports" | "globalImports", Set<string>>;
}

declare module "@observablehq/framework/dist/build.js" {
  export class FileBuildEffects {
    constructor(output: string, cache: string, streams: {logger: object; output: {write: () => void}});
  }
  export function build(options: {config: object}, effects: FileBuildEffects): Promise<void>;
}
