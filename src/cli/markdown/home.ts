import {extname} from "node:path";
import type MarkdownIt from "markdown-it";
import type {Course} from "../course/index.js";
import type {Outline, Page} from "../site/outline.js";

/** The address of the course's logo in the staged site. */
export function logoPath({logo}: Course): string | undefined {
  return logo && `/course-logo${extname(logo).toLowerCase()}`;
}

export function byline(md: MarkdownIt, course: Course): string {
  const {institution, instructor} = course.settings;
  const names = [institution, instructor].flatMap((name) => (name ? `<span>${md.utils.escapeHtml(name)}</span>` : []));
  const logo = course.logo ? `<img class="logo" src="${logoPath(course)}" alt=""> ` : "";
  return logo || names.length > 0 ? `<p class="byline">${logo}${names.join(" · ")}</p>\n` : "";
}

export function contentsList(md: MarkdownIt, from: Page, {pages}: Outline): string {
  const items = pages
    .filter(({kind}) => kind === "chapter" || kind === "lab")
    .map(({path, kind, title, summary = ""}) => {
      const about = md.renderInline(summary, {path: `/${from.path}`, code: []});
      return `<li data-kind="${kind}"><a href="/${path}.html"><strong>${md.utils.escapeHtml(title)}</strong><span>${about}</span></a></li>`;
    });
  return `<ol class="contents">\n${items.join("\n")}\n</ol>`;
}
