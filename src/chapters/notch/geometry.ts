import {complex} from "../../dsp/index.js";
import type {Complex, DigitalFilter} from "../../dsp/index.js";
import {line} from "../../figures/index.js";
import type {Mark} from "../../figures/index.js";

/** The frequency, in cycles per sample, that a point's angle stands for. Mirror images stand for the same one. */
export function frequencyOf(point: Complex): number {
  return Math.abs(complex.arg(point)) / (2 * Math.PI);
}

export function distances(point: Complex, roots: readonly Complex[]): number[] {
  return roots.map((root) => complex.distance(point, root));
}

/** A line from the point to each zero and each pole. */
export function spokes(point: Complex, {zeros, poles}: DigitalFilter): Mark[] {
  const spoke = (root: Complex, colour: "zero" | "pole"): Mark =>
    line([point.re, root.re], [point.im, root.im], {colour, width: 1.5, dash: colour === "pole"});
  return [...zeros.map((root) => spoke(root, "zero")), ...poles.map((root) => spoke(root, "pole"))];
}
