import {checkRounding, floatLiteral} from "./rounding.js";
import {matrix} from "./target.js";
import type {Target} from "./target.js";

export function plainC(type: "double" | "float"): Target {
  return {
    label: `Plain C, ${type}`,
    extension: "c",
    write(subject) {
      const {sections, name, summary} = subject;
      if (type === "float")
        checkRounding(
          subject,
          sections.map((row) => row.map(Math.fround)),
          "single precision"
        );
      const rows = sections.map((row) => row.toSpliced(3, 1));
      const count = `${name.toUpperCase()}_SECTIONS`;
      return `/* ${summary}
 *
 *     ${name}_state state = {0};    one for each channel
 *     y = ${name}_step(&state, x);  once for each sample
 */

#define ${count} ${rows.length}

/* Each row is a section: b0, b1, b2, a1, a2. The feedback is subtracted. */
static const ${type} ${name}_coefficients[${count}][5] = {
${matrix(rows, (row) => `    {${row}},`, type === "float" ? floatLiteral : String)}
};

typedef struct {
    ${type} delays[${count}][2];
} ${name}_state;

/* Transposed direct form II. */
${type} ${name}_step(${name}_state *state, ${type} x)
{
    for (int k = 0; k < ${count}; k++) {
        const ${type} *c = ${name}_coefficients[k];
        ${type} *d = state->delays[k];
        const ${type} y = c[0] * x + d[0];
        d[0] = c[1] * x - c[3] * y + d[1];
        d[1] = c[2] * x - c[4] * y;
        x = y;
    }
    return x;
}
`;
    }
  };
}
