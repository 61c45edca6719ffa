import {lozovskyDesign, searchOrder, sweptSine} from "../../dsp/index.js";
import type {DigitalFilter, GainPoint, OrderTrial, SweepLaw} from "../../dsp/index.js";
import {collect} from "../../figures/job.js";
import type {Progress} from "../../figures/job.js";

/** Lozovsky's caps. A band-pass of order 15 has 30 poles. */
export const highestOrder = {lowpass: 30, bandpass: 15};

export interface SweepRequest {
  filter: DigitalFilter;
  law: SweepLaw;
  samplesPerPoint: number;
  bits: number;
}

export function runSweep({filter, bits, ...pace}: SweepRequest): Iterable<Progress<GainPoint[]>> {
  return collect(sweptSine(filter, {from: 100, to: 1500, points: 100, precision: bits, ...pace}), 100);
}

export interface SearchRequest {
  band: keyof typeof highestOrder;
  bandwidth: number;
  bits: number;
  direction: "down" | "up";
}

/** Searches among Butterworth filters at 16 kHz. The band-pass is centred on 2000 Hz. */
export function runSearch({band, bandwidth, bits, direction}: SearchRequest): Iterable<Progress<OrderTrial[]>> {
  const centre = band === "bandpass" ? 2000 : 0;
  const designAt = (order: number): DigitalFilter =>
    lozovskyDesign({family: "butterworth", centre, bandwidth, order, sampleRate: 16000});
  const maxOrder = highestOrder[band];
  return collect(searchOrder(designAt, {precision: bits, direction, maxOrder}), maxOrder);
}
