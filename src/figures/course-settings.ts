/** Whose names and signs a table of coefficients uses. */
export type Convention = "scipy" | "smith" | "lozovsky";

/** The part of course.yaml that pages can see. */
export interface CourseSettings {
  id: string;
  title: string;
  institution?: string;
  instructor?: string;
  convention: Convention;
  solutions: boolean;
  variants: "manual" | "personal";
  seed: string;
  /** `due` is an ISO 8601 date or time. */
  labs: {name: string; points?: number; due?: string}[];
  /** The course's pages, such as "chapters/notch". */
  pages: string[];
}

/** The settings that the build wrote into this page. */
export function courseSettings(): CourseSettings {
  const json = document.getElementById("course-settings")?.textContent;
  if (!json) throw new Error("This page has no course settings: it was not built by unit-circle.");
  return JSON.parse(json) as CourseSettings;
}
