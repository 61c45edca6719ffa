export * as complex from "./complex.js";
export type {Complex} from "./complex.js";
export {ArgumentError, PrecisionError} from "./errors.js";
export {analogFilter, digitalFilter} from "./filter.js";
export type {AnalogFilter, AnalogFilterOptions, DigitalFilter, DigitalFilterOptions, Filter} from "./filter.js";
export {cascade, invertSpectrum, normalizeGain, parallel, scaleGain} from "./combine.js";

export {conjugatePair} from "./algebra/conjugates.js";
export {convolve, expandRoots, findRoots} from "./algebra/polynomial.js";

export {BANDS, transformAnalog, transformDigital} from "./design/bands.js";
export type {Band, BandOptions, Cutoff, DigitalBandOptions} from "./design/bands.js";
export {bilinear, bilinearPoint, inverseBilinearPoint, prewarp, warp} from "./design/bilinear.js";
export {biquad, notch, type BiquadOptions, type NotchOptions} from "./design/biquad.js";
export {design, type DesignOptions} from "./design/design.js";
export {impulseInvariance} from "./design/impulse-invariance.js";
export {analogPrototype, FAMILIES, MAX_ORDER, type Family, type PrototypeOptions} from "./design/prototypes.js";
export {rippleFactor} from "./design/ripple.js";
export {smithChebyshev, smithChebyshevStages} from "./design/smith.js";
export type {SmithDesign, SmithOptions, SmithStage} from "./design/smith.js";

export {orderSections, scaleSections} from "./forms/section-order.js";
export {pairSections} from "./forms/section-pairs.js";
export {fromSections, toSections, type SectionsOptions} from "./forms/sections.js";
export {fromRecursion, fromTransferFunction, toRecursion, toTransferFunction} from "./forms/transfer-function.js";
export type {
  Recursion,
  RecursionOptions,
  TransferFunction,
  TransferFunctionOptions
} from "./forms/transfer-function.js";

export {groupDelay} from "./analysis/group-delay.js";
export {evaluate, frequencyResponse, type FrequencyResponse} from "./analysis/response.js";
export {fromDecibels, linspace, logspace, toDecibels, unwrapPhase} from "./analysis/scales.js";
export {isStable, largestPoleRadius} from "./analysis/stability.js";

export {applyFilter, impulseResponse, stepResponse} from "./run/apply.js";
