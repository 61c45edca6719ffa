const loudestPeak = 0.25;
const loudestRms = 0.05;
const fadeSeconds = 0.02;

/** The largest gain at which these samples are still quiet. It is 0 if any of them is not finite. */
export function safeGain(samples: ArrayLike<number>): number {
  let [peak, energy] = [0, 0];
  for (let n = 0; n < samples.length; n++) {
    peak = Math.max(peak, Math.abs(samples[n]));
    energy += samples[n] ** 2;
  }
  if (!Number.isFinite(energy)) return 0;
  return peak ? Math.min(loudestPeak / peak, loudestRms / Math.sqrt(energy / samples.length)) : Infinity;
}

let context: AudioContext | undefined;
let playing: {source: AudioBufferSourceNode; fader: GainNode; began: number; onEnd(): void} | undefined;

/**
 * Loops the samples at `gain`, or lower if that would be loud. The page has one loudspeaker: what was playing fades
 * out, and its `onEnd` is called. A caller that passes the same `onEnd` again carries on from the same moment.
 */
export function play(samples: Float64Array, sampleRate: number, gain: number, onEnd: () => void): void {
  context ??= new AudioContext();
  void context.resume();
  const now = context.currentTime;
  const continues = playing?.onEnd === onEnd;
  const began = continues ? playing!.began : now;
  if (continues) fadeOut();
  else stop();

  const level = Math.min(gain, safeGain(samples), Number.MAX_VALUE);
  const buffer = new AudioBuffer({length: Math.max(1, samples.length), sampleRate});
  if (level) buffer.getChannelData(0).set(samples.map((value) => value * level));
  const source = new AudioBufferSourceNode(context, {buffer, loop: true});
  const fader = new GainNode(context, {gain: 0});
  fader.gain.setTargetAtTime(1, now, fadeSeconds / 3);
  source.connect(fader).connect(context.destination);
  source.start(now, (now - began) % buffer.duration);
  playing = {source, fader, began, onEnd};
}

export function stop(): void {
  fadeOut();
  const ended = playing;
  playing = undefined;
  ended?.onEnd();
}

function fadeOut(): void {
  if (!playing || !context) return;
  playing.fader.gain.setTargetAtTime(0, context.currentTime, fadeSeconds / 3);
  playing.source.stop(context.currentTime + 3 * fadeSeconds);
}
