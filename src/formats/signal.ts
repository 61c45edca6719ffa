export interface Channel {
  name: string;
  samples: Float64Array;
}

export interface Signal {
  /** Samples per second. */
  sampleRate: number;
  /** All of one length. Integer WAV samples are scaled so that full scale is ±1. */
  channels: Channel[];
  /** What was assumed or left out, in sentences. */
  warnings: string[];
}

export const secondsPer = {ns: 1e-9, us: 1e-6, ms: 1e-3, s: 1, min: 60, h: 3600, d: 86400} as const;
export type TimeUnit = keyof typeof secondsPer;

export interface ReadOptions {
  /** Samples per second. Needed for a file that does not state it; otherwise it overrides the file, with a warning. */
  sampleRate?: number;
  /** A table's decimal mark. Default: the one that its numbers show. */
  decimal?: "." | ",";
  /** A table's encoding, as a label that `TextDecoder` knows. Default: detected. A byte-order mark overrides it. */
  encoding?: string;
  /** The column of a table that holds time, counted from 1, or "none". Default: detected. */
  timeColumn?: number | "none";
  /** The unit of that column. Default: the one in its heading. */
  timeUnit?: TimeUnit;
}

/** A signal whose samples are decoded on demand, so that a long one need not be held in double precision. */
export interface SignalSource {
  kind: "wav" | "table";
  sampleRate: number;
  names: string[];
  /** Samples in each channel. */
  length: number;
  warnings: string[];
  /** A copy of one channel from `start` up to, but not including, `end`. */
  read(channel: number, start: number, end: number): Float64Array;
}

export function sourceOf({sampleRate, channels, warnings}: Signal, kind: SignalSource["kind"]): SignalSource {
  return {
    kind,
    sampleRate,
    names: channels.map(({name}) => name),
    length: channels[0].samples.length,
    warnings,
    read: (channel, start, end) => channels[channel].samples.slice(start, end)
  };
}

/** What the writers take: a `Signal`, or the like with any arrays of numbers. */
export interface WritableSignal {
  sampleRate: number;
  channels: readonly {name?: string; samples: ArrayLike<number>}[];
}

/** The common length of the channels, once it is sure that they can be written. */
export function writableLength({sampleRate, channels}: WritableSignal): number {
  if (!(sampleRate > 0 && sampleRate < Infinity)) {
    throw new RangeError(`sampleRate is ${sampleRate}; it must be a positive number.`);
  }
  if (channels.length === 0) throw new RangeError("The signal has no channels.");
  const {length} = channels[0].samples;
  channels.forEach(({samples}, channel) => {
    if (samples.length !== length) {
      throw new RangeError(`Channel ${channel + 1} has ${samples.length} samples, but channel 1 has ${length}.`);
    }
    for (let n = 0; n < length; ++n) {
      if (!Number.isFinite(samples[n])) throw new RangeError(`Sample ${n} of channel ${channel + 1} is ${samples[n]}.`);
    }
  });
  return length;
}
