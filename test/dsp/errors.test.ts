import {expect, test} from "vitest";
import * as dsp from "../../src/dsp/index.js";

const {complex, design, signals} = dsp;
const low = {family: "elliptic", band: "lowpass", order: 4, cutoff: 0.1, rippleDb: 1, attenuationDb: 40};
const mask = {family: "butterworth", pass: 0.1, stop: 0.2, rippleDb: 1, attenuationDb: 40};
const smith = {band: "lowpass", cutoff: 0.1, ripplePercent: 0.5, poles: 4};
const lozovsky = {family: "butterworth", bandwidth: 0.1, order: 3};
const filter = design(low);
const analog = dsp.analogPrototype({family: "butterworth", order: 2});
const unstable = dsp.notch({frequency: 0.1, poleRadius: 1.1});

test.each([
  [/cutoff: 0.5\..*below half the sample rate \(0.5\)/, () => design({...low, cutoff: 0.5})],
  [/cutoff: 5000\..*\(4000\)/, () => design({...low, cutoff: 5000, sampleRate: 8000})],
  [/cutoff: NaN\..*above 0/, () => design({...low, cutoff: NaN})],
  [/cutoff: "0.1"\..*a number/, () => design({...low, cutoff: "0.1"})],
  [/cutoff: \[0.1, 0.2\]\..*a number/, () => design({...low, cutoff: [0.1, 0.2]})],
  [/cutoff: 0.1\..*two edges/, () => design({...low, band: "bandpass"})],
  [/cutoff: \[0.2, 0.1\]\..*low below high/, () => design({...low, band: "bandpass", cutoff: [0.2, 0.1]})],
  [/cutoff: \[0.2, 0.2\]\..*low below high/, () => design({...low, band: "bandstop", cutoff: [0.2, 0.2]})],
  [/rippleDb: 0\..*above 0/, () => design({...low, rippleDb: 0})],
  [/rippleDb: undefined\..*above 0/, () => design({...low, rippleDb: undefined})],
  [/rippleDb: 40\..*less than attenuationDb \(40\)/, () => design({...low, rippleDb: 40})],
  [/order: 2.5\..*whole number from 1 to 50/, () => design({...low, order: 2.5})],
  [/order: 51\..*1 to 50/, () => design({...low, order: 51})],
  [/family: "cheby1"\..*"chebyshev1"/, () => design({...low, family: "cheby1"})],
  [/sampleRate: -1\..*above 0/, () => design({...low, sampleRate: -1})],
  [/samplerate: 8000\..*no such option.*sampleRate/, () => design({...low, samplerate: 8000})],
  [/options: undefined\..*an object/, () => design()],
  [/band: "highpass"\..*aliasing/, () => design({...low, band: "highpass", method: "impulse"})],
  [/order: 4\..*odd.*aliasing/, () => design({...low, method: "impulse"})],
  [
    /zeros.length: 2\..*aliasing/,
    () => dsp.impulseInvariance(dsp.transformAnalog(analog, {band: "highpass", cutoff: 1}))
  ],
  [/family: "bessel"\..*"elliptic"/, () => dsp.minimumOrder({...mask, family: "bessel"})],
  [/stop: 0.1\..*above or below/, () => dsp.minimumOrder({...mask, stop: 0.1})],
  [/stop: 0.1001\..*needs order \d+/, () => dsp.minimumOrder({...mask, stop: 0.1001})],
  [/stop: \[0.15, 0.3\]\..*both outside/, () => dsp.minimumOrder({...mask, pass: [0.1, 0.2], stop: [0.15, 0.3]})],
  [/sampleRate: 8000\..*filter's own/, () => dsp.maskMargin(filter, {...mask, sampleRate: 8000})],
  [/poles: 3\..*even/, () => dsp.smithChebyshev({...smith, poles: 3})],
  [/ripplePercent: 30\..*0 to 29/, () => dsp.smithChebyshev({...smith, ripplePercent: 30})],
  [/bandwidth: 0.1\..*upper edge/, () => dsp.lozovskyDesign({...lozovsky, centre: 0.46})],
  [/dip: 0.4\..*1 − level/, () => dsp.lozovskyDesign({...lozovsky, family: "chebyshev1", dip: 0.4})],
  [/order: 3\..*left out/, () => dsp.lozovskyDesign({...lozovsky, outerBandwidth: 0.2, outerLevel: 0.1})],
  [/frequency: 60\..*half the sample rate/, () => dsp.notch({frequency: 60, poleRadius: 0.9})],
  [/poles\[0\]: {re: 0, im: 0.5}\..*conjugate/, () => dsp.digitalFilter({zeros: [], poles: [complex.of(0, 0.5)]})],
  [/poles\[0\]: 0.5\..*complex number/, () => dsp.digitalFilter({zeros: [], poles: [0.5]})],
  [/zeros: .*poles at the origin/, () => dsp.digitalFilter({zeros: [complex.of(1)], poles: []})],
  [/gain: NaN\..*finite/, () => dsp.toSections({...filter, gain: NaN})],
  [/filter: null\..*a filter/, () => dsp.frequencyResponse(null, [0])],
  [/domain: "s"\..*digital/, () => dsp.applyFilter(analog, [1])],
  [/domain: "z"\..*analog/, () => dsp.bilinear(filter)],
  [/filters\[1\].sampleRate: 8000\..*be 1,/, () => dsp.cascade(filter, {...filter, sampleRate: 8000})],
  [/filters\[1\].domain: "s"/, () => dsp.parallel(filter, analog)],
  [/filters: \[\]\..*one filter or more/, () => dsp.cascade()],
  [/frequency: 0.1\..*not 0/, () => dsp.normalizeGain(dsp.notch({frequency: 0.1, poleRadius: 0.9}), 0.1)],
  [/frequency: 1000\..*half the sample rate/, () => dsp.normalizeGain(filter, 1000)],
  [/frequencies: 0.1\..*an array/, () => dsp.frequencyResponse(filter, 0.1)],
  [/samples\[1\]: NaN/, () => dsp.applyFilter(filter, [0, NaN])],
  [/samples\[2999\]: Infinity/, () => dsp.applyFilter(filter, new Float64Array(3000).fill(Infinity, 2999))],
  [/length: 1000000000000\..*whole number/, () => dsp.stepResponse(filter, 1e12)],
  [/denominator\[0\]: 0/, () => dsp.fromTransferFunction({numerator: [1], denominator: [0, 1]})],
  [/sections\[0\]: .*six numbers/, () => dsp.fromSections([[1, 0, 0, 1, 0]])],
  [/coefficients.length: 600\..*513/, () => dsp.findRoots(new Array(600).fill(1))],
  [/radius: 1.1.*stable/, () => dsp.applyZeroPhase(unstable, signals.noise(99))],
  [/radius: 1.1.*stable/, () => dsp.measureStep(unstable)],
  [/radius: 0.99999.*settle within/, () => dsp.measureStep(dsp.notch({frequency: 0.1, poleRadius: 1 - 1e-9}))],
  [/precision: 54\..*2 to 53/, () => dsp.simulate(filter, [1], {precision: 54})],
  [
    /structure: "lattice"\..*"cascade"/,
    () => dsp.stabilityMap(() => filter, {orders: [], frequencies: [], structure: "lattice"})
  ],
  [/from: 0\..*above 0/, () => dsp.sweptSine(filter, {from: 0, to: 0.4, law: "exponential"})],
  [/length: 100\..*power of two/, () => dsp.spectrum([1, 2, 3], {length: 100})],
  [/amplitud: 2\..*amplitude/, () => signals.noise(4, {amplitud: 2})]
])("a bad argument is refused with %s", (message, call) => {
  expect(call).toThrow(dsp.ArgumentError);
  expect(call).toThrow(message);
});

test("the error says which option is at fault", () => {
  expect(() => design({...low, order: 0})).toThrow(expect.objectContaining({option: "order"}));
});

test.each([
  [/unit circle/, () => design({...low, cutoff: 1e-9})],
  [/unit circle/, () => design({...low, cutoff: 0.5 - 1e-10})],
  [/unit circle/, () => design({...low, band: "bandpass", cutoff: [0.1, 0.1 + 1e-14]})],
  [/unit circle/, () => dsp.smithChebyshev({...smith, cutoff: 1e-9})],
  [/transition band/, () => design({...low, order: 50})],
  [/beyond the range/, () => dsp.findRoots([5e-324, 1, 1, 1])],
  [/tell the edges/, () => design({...low, band: "bandstop", cutoff: [0.4, 0.4 + 1e-16]})],
  [/gain factor is below/, () => design({...low, family: "butterworth", order: 50, cutoff: 1e-8})],
  [/gain factor is above/, () => dsp.transformAnalog(analog, {band: "lowpass", cutoff: 1e200})],
  [/branches.*cancel/, () => dsp.toParallel(design({...low, family: "bessel", order: 50}))]
])("what double precision cannot hold is refused with %s", (message, call) => {
  expect(call).toThrow(dsp.PrecisionError);
  expect(call).toThrow(message);
});
