import {randomLcg} from "d3";
import type {CourseSettings} from "../figures/course-settings.js";

/** Which of a lab's variants a student works on. */
export type VariantChoice = {readonly number: number} | {readonly student: string; readonly seed: string};

/** Draws a whole number from `low` to `high`, both included. */
export type Draw = (low: number, high: number) => number;

/** A student's id in the form that is compared: case, spacing, invisible characters and Unicode form do not count. */
export function studentKey(id: string): string {
  return id
    .replace(/\p{Cf}/gu, "")
    .normalize("NFKC")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();
}

/** The course's rule: a personal course ignores the number that the student chose. */
export function chooseVariant(
  course: Pick<CourseSettings, "variants" | "seed">,
  student: string,
  chosen: number
): VariantChoice {
  return course.variants === "personal" ? {student, seed: course.seed} : {number: chosen};
}

/** The 32-bit FNV-1a hash of a text's UTF-8 bytes. */
function hash(text: string): number {
  return new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

/** Marks already given rest on these draws, so the sequence for a seed, lab and student must never change. */
export function personalDraw(seed: string, lab: string, student: string): Draw {
  const random = randomLcg(hash(JSON.stringify([seed, lab, studentKey(student)])) / 2 ** 32);
  return (low, high) => low + Math.floor(random() * (high - low + 1));
}
