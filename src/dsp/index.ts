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
export {
  lozovskyDesign,
  lozovskyOrder,
  lozovskyStages,
  type LozovskyDesign,
  type LozovskyOptions
} from "./design/lozovsky.js";
export {estimateOrder, minimumOrder, type OrderEstimate, type Specification} from "./design/minimum-order.js";
export {analogPrototype, FAMILIES, MAX_ORDER, type Family, type PrototypeOptions} from "./design/prototypes.js";
export {rippleFactor} from "./design/ripple.js";
export {smithChebyshev, smithChebyshevStages} from "./design/smith.js";
export type {SmithDesign, SmithOptions, SmithStage} from "./design/smith.js";
export type {Mask} from "./design/specification.js";

export {assessTransferFunction, type TransferFunctionAssessment} from "./forms/assess.js";
export {toParallel} from "./forms/parallel-form.js";
export {analogImpulseResponse, partialFractions} from "./forms/partial-fractions.js";
export type {PartialFraction, PartialFractions} from "./forms/partial-fractions.js";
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

export {frequencyResponse, gainAt, type FrequencyResponse} from "./analysis/frequency-response.js";
export {groupDelay} from "./analysis/group-delay.js";
export {gainRange, maskMargin, type GainPoint, type GainRange, type MaskMargin} from "./analysis/mask.js";
export {evaluate} from "./analysis/response.js";
export {fromDecibels, linspace, logspace, toDecibels, unwrapPhase} from "./analysis/scales.js";
export {fftResponse, spectrum, type FftOptions, type Spectrum, type SpectrumOptions} from "./analysis/spectrum.js";
export {isStable, largestPoleRadius} from "./analysis/stability.js";
export {measureStep, type StepMeasurements} from "./analysis/step.js";

export {applyFilter, impulseResponse, stepResponse} from "./run/apply.js";
export {createStream, type FilterStream} from "./run/stream.js";
export {applyZeroPhase} from "./run/zero-phase.js";

export * as signals from "./signals/index.js";
export type {SweepLaw} from "./signals/sweep-law.js";
export {windowedSinc, type WindowedSincOptions, type WindowName} from "./signals/windows.js";

export {STRUCTURES, type Precision, type PrecisionOptions, type Structure} from "./precision/options.js";
export {quantize, quantizeCoefficients, quantizeFilter} from "./precision/quantize.js";
export {mostPoles, searchOrder, stabilityMap} from "./precision/searches.js";
export type {
  MostPolesOptions,
  OrderSearchOptions,
  OrderTrial,
  StabilityCell,
  StabilityMapOptions
} from "./precision/searches.js";
export {createSimulation, simulate, type Simulation} from "./precision/simulate.js";
export {sweptSine, type SweptSineOptions} from "./precision/swept-sine.js";
export {tryPrecision, type Trial, type TrialOptions} from "./precision/trial.js";
