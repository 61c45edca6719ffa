import {checkChoice, checkInteger, checkNumbers, checkPositive} from "../checks.js";
import {MAX_ORDER} from "../design/prototypes.js";
import {smithChebyshev} from "../design/smith.js";
import {ArgumentError, PrecisionError} from "../errors.js";
import type {DigitalFilter} from "../filter.js";
import {BLOWN_UP, checkTrial, tryPrecision, type Trial, type TrialOptions} from "./trial.js";

export interface OrderSearchOptions extends TrialOptions {
  /** The order to try first. Default: maxOrder going down, 1 going up. */
  readonly start?: number;
  /** "down" (the default) lowers the order until the filter holds; "up" raises it until it blows up. */
  readonly direction?: "down" | "up";
  /** Default 30, Lozovsky's cap for a low-pass. His cap for a band-pass is 15. */
  readonly maxOrder?: number;
}

export interface OrderTrial extends Trial {
  readonly order: number;
  /** The highest order that has held so far, or 0. In the last trial it is the answer. */
  readonly best: number;
}

export interface StabilityMapOptions extends TrialOptions {
  readonly orders: ArrayLike<number>;
  readonly frequencies: ArrayLike<number>;
}

export interface StabilityCell extends Trial {
  readonly order: number;
  readonly frequency: number;
}

export interface MostPolesOptions extends TrialOptions {
  readonly cutoff: number;
  /** Default "lowpass". */
  readonly band?: "lowpass" | "highpass";
  /** Default 0.5. */
  readonly ripplePercent?: number;
  /** Default 1. */
  readonly sampleRate?: number;
  /** The largest error, as tryPrecision measures it, that counts as bearable. Default 0.01. */
  readonly tolerance?: number;
}

/** Looks for the highest order that stays stable, and yields each trial. Going up from one that fails, it turns down. */
export function searchOrder(
  designAt: (order: number) => DigitalFilter,
  options: OrderSearchOptions = {}
): Generator<OrderTrial, void> {
  checkDesigner(designAt);
  checkTrial(options, ["start", "direction", "maxOrder"]);
  const {direction = "down", maxOrder = 30, start = direction === "up" ? 1 : maxOrder, ...trial} = options;
  checkChoice("direction", direction, ["down", "up"]);
  checkInteger("start", start, 1, checkInteger("maxOrder", maxOrder, 1, MAX_ORDER));
  return (function* () {
    for (let order = start, best = 0; order >= 1 && order <= maxOrder; order += best ? 1 : -1) {
      const result = tryDesign(() => designAt(order), trial);
      if (result.stable) best = order;
      yield {order, ...result, best};
      if (best && (!result.stable || direction === "down" || order < start)) return;
    }
  })();
}

/** Tries every order at every frequency, and yields each cell as it is done, one order after another. */
export function stabilityMap(
  designAt: (order: number, frequency: number) => DigitalFilter,
  options: StabilityMapOptions
): Generator<StabilityCell, void> {
  checkDesigner(designAt);
  checkTrial(options, ["orders", "frequencies"]);
  const {orders, frequencies, ...trial} = options;
  checkNumbers("orders", orders);
  checkNumbers("frequencies", frequencies);
  return (function* () {
    for (const order of Array.from(orders)) {
      for (const frequency of Array.from(frequencies)) {
        yield {order, frequency, ...tryDesign(() => designAt(order, frequency), trial)};
      }
    }
  })();
}

/** The most poles, up to 20, at which smithChebyshev's design and every smaller one run within the tolerance. */
export function mostPoles(options: MostPolesOptions): number {
  checkTrial(options, ["cutoff", "band", "ripplePercent", "sampleRate", "tolerance"]);
  const {cutoff, band = "lowpass", ripplePercent = 0.5, sampleRate, tolerance = 0.01, ...trial} = options;
  checkPositive("tolerance", tolerance);
  const bears = (poles: number) =>
    tryDesign(() => smithChebyshev({band, cutoff, ripplePercent, poles, sampleRate}), trial).error <= tolerance;
  let poles = 0;
  while (poles < 20 && bears(poles + 2)) poles += 2;
  return poles;
}

/** A design that even double precision cannot hold has failed its trial. */
function tryDesign(design: () => DigitalFilter, options: TrialOptions): Trial {
  try {
    return tryPrecision(design(), options);
  } catch (error) {
    if (error instanceof PrecisionError) return BLOWN_UP;
    throw error;
  }
}

function checkDesigner(designAt: unknown): void {
  if (typeof designAt !== "function") throw new ArgumentError("designAt", designAt, "a function that returns a filter");
}
