import type {PageKind} from "../course/index.js";
import type {Page} from "./outline.js";

interface Link {
  name: string;
  path: string;
}

/** The sidebar in Framework's terms; previous and next follow the same order. */
export function sidebar(pages: Page[]): (Link | {name: string; pages: Link[]})[] {
  const links = (kind: PageKind): Link[] =>
    pages
      .filter((page) => page.kind === kind)
      .map(({path, title, number}) => ({name: number ? `${number}. ${title}` : title, path: `/${path}`}));
  const sections = [
    {name: "Chapters", pages: links("chapter")},
    {name: "Labs", pages: links("lab")},
    {name: "Tools", pages: links("tool")},
    {name: "This course", pages: links("own")}
  ];
  return [...sections.filter((section) => section.pages.length > 0), ...links("sources")];
}
