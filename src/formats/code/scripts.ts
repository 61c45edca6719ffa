import {matrix} from "./target.js";
import type {Target} from "./target.js";

export const python: Target = {
  label: "Python with SciPy",
  extension: "py",
  polynomial: true,
  write({filter, sections, polynomial, name, summary}) {
    const coefficients = polynomial
      ? `b = np.array([${polynomial.numerator.join(", ")}])\na = np.array([${polynomial.denominator.join(", ")}])`
      : `# Each row is a section: b0, b1, b2, a0, a1, a2.\nsos = np.array([\n${matrix(sections, (row) => `    [${row}],`)}\n], dtype=float)`;
    return `# ${summary}
import numpy as np
from scipy import signal

sample_rate = ${filter.sampleRate}

${coefficients}


def ${name}(x, axis=-1):
    """Filter x from rest. For zero phase, use signal.${polynomial ? "filtfilt" : "sosfiltfilt"} instead."""
    return signal.${polynomial ? "lfilter(b, a" : "sosfilt(sos"}, x, axis=axis)
`;
  }
};

export const matlab: Target = {
  label: "MATLAB and Octave",
  extension: "m",
  polynomial: true,
  write({sections, polynomial, name, summary}) {
    const body = polynomial
      ? `b = [${polynomial.numerator.join(", ")}];\na = [${polynomial.denominator.join(", ")}];\ny = filter(b, a, x);`
      : `% Each row is a section: b0, b1, b2, a0, a1, a2.
sos = [
${matrix(sections, (row) => `    ${row}`)}
];
y = x;
for k = 1:size(sos, 1)
    y = filter(sos(k, 1:3), sos(k, 4:6), y);
end`;
    return `function y = ${name}(x)
% ${summary}
% Filters a vector, or each column of a matrix, from rest. Needs no toolbox.

${body}
end
`;
  }
};

export const webAudio: Target = {
  label: "Web Audio",
  extension: "js",
  write({filter: {sampleRate}, sections, name, summary, warnings}) {
    if (sampleRate < 8000 || sampleRate > 96_000) {
      warnings.push(
        `Browsers need only support sample rates from 8000 to 96000 Hz, and this filter is for ${sampleRate}.`
      );
    }
    const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    return `// ${summary}
// Each row is a section: b0, b1, b2, a0, a1, a2.
const sections = [
${matrix(sections, (row) => `  [${row}],`)}
];

// const context = new AudioContext({sampleRate: ${sampleRate}});
// const {input, output} = ${camelCase}(context);
// source.connect(input);
// output.connect(context.destination);
export function ${camelCase}(context) {
  if (context.sampleRate !== ${sampleRate}) {
    throw new RangeError(\`This filter is for ${sampleRate} Hz, but the context runs at \${context.sampleRate} Hz.\`);
  }
  const nodes = sections.map(
    (row) => new IIRFilterNode(context, {feedforward: row.slice(0, 3), feedback: row.slice(3)})
  );
  return {input: nodes[0], output: nodes.reduce((from, to) => from.connect(to))};
}
`;
  }
};

export const sox: Target = {
  label: "SoX",
  extension: "sh",
  write({filter: {sampleRate}, sections, name, summary, warnings}) {
    if (!Number.isInteger(sampleRate)) warnings.push(`A sound file cannot have this filter's rate, ${sampleRate} Hz.`);
    return `#!/bin/sh
# ${summary}
# Usage: sh ${name}.sh input.wav output.wav
# SoX clips between effects. If it says so, put "gain -6" before the first biquad.
set -e
rate=$(sox --info -r "$1")
if [ "$(printf %.0f "$rate")" != ${sampleRate} ]; then
  echo "This filter is for ${sampleRate} Hz, but $1 is at $rate Hz." >&2
  exit 1
fi
sox "$1" "$2" \\
${sections.map((row) => `  biquad ${row.join(" ")}`).join(" \\\n")}
`;
  }
};
