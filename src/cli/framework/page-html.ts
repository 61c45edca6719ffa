import type {CourseSettings} from "../../figures/course-settings.js";
import {registrationScript} from "../offline/index.js";

interface PageFacts {
  path: string;
  settings: CourseSettings;
  /** An address from the site's root. */
  katexStyles: string;
  offline: boolean;
}

const icon = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="none" stroke-width="3" stroke-linecap="round">' +
    '<circle cx="16" cy="16" r="13" stroke="#3b7dd8"/><path d="M15 9l8 8m0-8l-8 8" stroke="#d9622b"/></svg>'
);

/** Adds our part of the head, and mends what Framework's template gives no setting for. */
export function finishPage(html: string, {path, settings, katexStyles, offline}: PageFacts): string {
  const root = "../".repeat(path.split("/").length - 1) || "./";
  const head = [
    `<link rel="icon" href="data:image/svg+xml,${icon}">`,
    `<link rel="stylesheet" href="${root}${katexStyles}">`,
    `<script type="application/json" id="course-settings">${JSON.stringify(settings).replaceAll("<", "\\u003c")}</script>`
  ];
  if (offline) head.push(registrationScript(root));
  const closeLabel = '<label id="observablehq-sidebar-close" for="observablehq-sidebar-toggle"></label>';
  const edits: [string, string][] = [
    ["<html>", '<html lang="en-GB">'],
    [", maximum-scale=1", ""],
    ["</title>", `</title>\n${head.join("\n")}`],
    ['<nav id="observablehq-sidebar">', '<nav id="observablehq-sidebar" aria-label="Course">'],
    ['title="Toggle sidebar">', 'title="Toggle sidebar" aria-label="Show the contents">'],
    ['placeholder="Search">', 'placeholder="Search" aria-label="Search">'],
    // The home link's list also holds this label, which no list may.
    [`<ol>\n    ${closeLabel}\n    <li `, `<ol role="none">\n    ${closeLabel}\n    <li role="none" `]
  ];
  return edits.reduce(
    (page, [before, after]) => {
      if (!page.includes(before)) throw new Error(`Framework's page no longer contains ${before}`);
      return page.replace(before, () => after);
    },
    html.replace(/\n<link [^>]*katex\.min\.css">/g, "")
  );
}
