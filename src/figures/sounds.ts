import {signals} from "../dsp/index.js";

/** Something to play. A loop should end as it begins. */
export interface Sound {
  name: string;
  /** What to listen for. */
  description: string;
  samples(sampleRate: number): Float64Array;
}

const seconds = 2.4;
/** In semitones above 220 Hz. */
const tune = [0, 7, 12, 16, 14, 7, 9, 4];

function render(sampleRate: number, at: (time: number) => number): Float64Array {
  return new Float64Array(Math.round(seconds * sampleRate)).map((_, n) => at(n / sampleRate));
}

/** Plucked notes rich in harmonics, so that a filter anywhere in the band has something to change. */
function melody(sampleRate: number): Float64Array {
  const beat = seconds / tune.length;
  return render(sampleRate, (time) => {
    const pitch = 220 * 2 ** (tune[Math.floor(time / beat) % tune.length] / 12);
    const age = time % beat;
    let sum = 0;
    for (let k = 1; k <= 24 && k * pitch < sampleRate / 2; k++) sum += Math.sin(2 * Math.PI * k * pitch * age) / k;
    return 0.5 * sum * Math.min(1, age / 0.004, (beat - age) / 0.02) * Math.exp(-5 * age);
  });
}

/** The sounds that every player offers. All are synthesised. */
export const sounds = {
  melody: {name: "Melody", description: "Synthesised plucked notes, rich in harmonics.", samples: melody},
  whistle: {
    name: "Melody with a whistle",
    description: "Synthesised notes under a steady tone at an eighth of the sample rate.",
    samples: (sampleRate) => melody(sampleRate).map((value, n) => value + 0.2 * Math.sin((Math.PI * n) / 4))
  },
  noise: {
    name: "White noise",
    description: "Synthesised hiss, with equal power at every frequency.",
    samples: (sampleRate) => signals.noise(Math.round(seconds * sampleRate))
  },
  sweep: {
    name: "Rising tone",
    description: "A synthesised tone that climbs steadily to half the sample rate.",
    samples: (sampleRate) =>
      render(sampleRate, (time) => {
        const fade = Math.min(1, time / 0.02, (seconds - time) / 0.02);
        return fade * Math.sin((Math.PI * sampleRate * time ** 2) / (2 * seconds));
      })
  }
} satisfies Record<string, Sound>;
