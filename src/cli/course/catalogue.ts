import {markedLabs} from "../../labs/catalogue.js";

/** The textbook's chapters in their own order; each is src/chapters/NAME.md. */
export const chapterNames = [
  "z-transform",
  "notch",
  "combining-stages",
  "spectral-inversion",
  "gain",
  "chebyshev",
  "chebyshev-design",
  "prototypes",
  "bilinear-transform",
  "impulse-invariance",
  "round-off"
] as const;

/** Each is src/labs/NAME.md. */
export const labNames = ["worked-example", ...markedLabs.keys()];

export const toolNames = ["notebook", "workbench"] as const;

export type PageKind = "home" | "chapter" | "lab" | "tool" | "own" | "sources";

export interface CoursePage {
  /** The address without its extension, such as "chapters/notch". */
  path: string;
  kind: PageKind;
}

/** The pages of a course in reading order. */
export function listPages(
  chapters: readonly string[] = chapterNames,
  labs: readonly string[] = labNames,
  own: readonly string[] = []
): CoursePage[] {
  const pages = (kind: PageKind, folder: string, names: readonly string[]): CoursePage[] =>
    names.map((name) => ({path: folder + name, kind}));
  return [
    {path: "index", kind: "home"},
    ...pages("chapter", "chapters/", chapters),
    ...pages("lab", "labs/", labs),
    ...pages("tool", "", toolNames),
    ...pages("own", "", own),
    {path: "sources", kind: "sources"}
  ];
}
