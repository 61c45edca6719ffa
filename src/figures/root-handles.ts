import {minIndex} from "d3";
import {complex} from "../dsp/index.js";
import type {Complex} from "../dsp/index.js";
import type {Handle} from "./chart/chart.js";

/** Receives the root that the reader moved, and the whole list with that root and its conjugate in their new places. */
export type RootMover = (moved: Complex, roots: Complex[]) => void;

/** A pair dragged onto the real axis stays this far off it, so that it is still a pair when dragged away again. */
const hair = 1e-7;

/** A handle for each root. A complex root takes its conjugate along; a real one stays real. */
export function rootHandles(
  kind: "zero" | "pole",
  roots: readonly Complex[],
  onMove: RootMover,
  constrain: (root: Complex) => Complex
): Handle[] {
  const mates = findConjugates(roots);
  let count = 0;
  return roots.map(({re, im}, index) => {
    const mate = mates[index];
    const real = mate === index;
    const twin = mate < index;
    return {
      x: re,
      y: im,
      colour: kind,
      label: twin ? `Mirror image of a ${kind}` : `${real ? `Real ${kind}` : `Pair of ${kind}s`} ${++count}`,
      along: real ? "x" : undefined,
      twin,
      move(x, y) {
        const wanted = constrain({re: x, im: y});
        const moved = {re: wanted.re, im: real ? 0 : Math.abs(wanted.im) < hair ? hair : wanted.im};
        onMove(moved, roots.with(mate, complex.conjugate(moved)).with(index, moved));
      }
    };
  });
}

/** For each root the index of its conjugate, which for a real root is its own. */
function findConjugates(roots: readonly Complex[]): number[] {
  const mates = roots.map((_, index) => index);
  roots.forEach((root, index) => {
    if (root.im <= 0) return;
    const mate = minIndex(roots, (other, i) =>
      other.im < 0 && mates[i] === i ? Math.hypot(other.re - root.re, other.im + root.im) : undefined
    );
    if (mate >= 0) [mates[index], mates[mate]] = [mate, index];
  });
  return mates;
}
