import {abs, add, distance, multiply, of, subtract, type Complex} from "../complex.js";
import {matchConjugates} from "./conjugates.js";

const ROUNDING = 32 * Number.EPSILON;

/**
 * Rounding a polynomial's coefficients scatters an m-fold root over a circle of radius about 1e-16^(1/m).
 * This puts each such cluster back on its centre, where that changes its factor by no more than rounding.
 */
export function mergeClusters(
  roots: readonly Complex[],
  allows: (cluster: Complex[], centre: Complex) => boolean = () => true
): Complex[] {
  const merged = [...roots];
  const free = new Set(roots.keys());
  for (const i of free) {
    const gaps = roots.map((root) => distance(root, roots[i]));
    const near = [...free].filter((j) => gaps[j] <= abs(roots[i])).sort((j, k) => gaps[j] - gaps[k]);
    for (; near.length > 1; near.pop()) {
      const cluster = near.map((j) => roots[j]);
      const centre = centreOf(cluster);
      if (!isRepeatedRoot(cluster, centre) || !allows(cluster, centre)) continue;
      for (const j of near) {
        merged[j] = centre;
        free.delete(j);
      }
      break;
    }
  }
  // Should a borderline cluster merge while its mirror image does not, the roots stay as they were.
  const matched = matchConjugates(merged);
  return matched.every((root, i) => distance(root, merged[i]) <= ROUNDING * abs(root)) ? matched : [...roots];
}

function centreOf(cluster: readonly Complex[]): Complex {
  const sum = cluster.reduce(add);
  const mean = of(sum.re / cluster.length, sum.im / cluster.length);
  const plain = [of(1), of(-1), of(mean.re), cluster[0]];
  return plain.find((point) => distance(point, mean) <= (ROUNDING / 8) * abs(mean)) ?? mean;
}

/** Whether Π(x − root), expanded about the centre, is (x − centre)^m up to rounding. */
function isRepeatedRoot(cluster: readonly Complex[], centre: Complex): boolean {
  const m = cluster.length;
  const offsets = cluster.map((root) => subtract(root, centre));
  // Pass k turns sums[i] into the k-th elementary symmetric sum of the first i + 1 offsets.
  let sums = offsets.map(() => of(1));
  let bound = ROUNDING;
  for (let k = 1; k <= m; k++) {
    let sum = of(0);
    const last = sums;
    sums = offsets.map((offset, i) => (sum = add(sum, multiply(offset, last[i - 1] ?? of(k === 1 ? 1 : 0)))));
    bound *= (2 * abs(centre) * (m - k + 1)) / k;
    if (!(abs(sum) <= bound)) return false;
  }
  return true;
}
