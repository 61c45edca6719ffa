/** What a colour means. The site's theme has a light and a dark value for each; these serve on white paper. */
const onPaper = {
  /** The filter under discussion: its response, its output. */
  response: "#3451c6",
  /** What goes into the filter. */
  input: "#7c838e",
  /** A second filter or method, set beside the first. */
  second: "#a86a00",
  third: "#b0389a",
  fourth: "#1b87b8",
  pole: "#cc4514",
  zero: "#007a69",
  /** What a mask forbids, or what has gone wrong. */
  bad: "#c22f3e",
  ink: "#1c1f26",
  muted: "#5c6370",
  grid: "#e4e6eb",
  paper: "#ffffff"
};

export type Colour = keyof typeof onPaper;
export type Palette = (colour: Colour) => string;

export const themePalette: Palette = (colour) => `var(--uc-${colour})`;
export const paperPalette: Palette = (colour) => onPaper[colour];

const series: Colour[] = ["response", "second", "third", "fourth", "ink"];

/** The colour of the nth of several curves. */
export function seriesColour(index: number): Colour {
  return series[index % series.length];
}
