export interface SliderOptions {
  label?: string;
  min: number;
  max: number;
  /** By default, a power of ten that gives between 100 and 1000 steps. */
  step?: number;
  /** Where the slider starts; by default, in the middle. */
  value?: number;
}

export type Slider = Required<SliderOptions>;

/** Where the reader left a slider. It holds for as long as the code keeps its label and starts it at `initial`. */
export interface SliderPosition {
  label: string;
  initial: number;
  value: number;
}

const example = 'slider({label: "Cutoff", min: 0.01, max: 0.49, step: 0.01, value: 0.1})';

export function resolveSlider(options: SliderOptions): Slider {
  if (typeof options !== "object" || options === null) throw new TypeError(`slider takes options, as in ${example}`);
  const {label = "Value", min, max, step: givenStep, value: givenValue, ...unknown} = options;
  const [stray] = Object.keys(unknown);
  if (stray) throw new TypeError(`slider has no option "${stray}"; it takes label, min, max, step and value`);
  if (!(Number.isFinite(min) && Number.isFinite(max) && min < max)) {
    throw new RangeError(`slider needs numbers with min below max; got min ${min} and max ${max}`);
  }
  const step = givenStep ?? Number(`1e${Math.floor(Math.log10(max - min)) - 2}`);
  if (!(Number.isFinite(step) && step > 0)) throw new RangeError(`slider's step must be above 0; got ${step}`);
  const value = givenValue ?? Number((min + step * Math.floor((max - min) / step / 2)).toPrecision(12));
  if (!(Number.isFinite(value) && value >= min && value <= max)) {
    throw new RangeError(`slider's value must be from ${min} to ${max}; got ${value}`);
  }
  return {label: String(label).slice(0, 100), min, max, step, value};
}

export function sliderValue({label, min, max, value}: Slider, position?: SliderPosition): number {
  const applies = position?.label === label && position.initial === value;
  return applies && position.value >= min && position.value <= max ? position.value : value;
}

export function positionsOf(sliders: Slider[], earlier: SliderPosition[]): SliderPosition[] {
  return sliders.map((slider, i) => ({
    label: slider.label,
    initial: slider.value,
    value: sliderValue(slider, earlier[i])
  }));
}
