import {checkRounding, floatLiteral} from "./rounding.js";
import {matrix} from "./target.js";
import type {Subject, Target} from "./target.js";

const kernels = {
  f32: {form: "df2T", instance: "arm_biquad_cascade_df2T_instance_f32", type: "float32_t", state: 2, note: ""},
  q15: {
    form: "df1",
    instance: "arm_biquad_casd_df1_inst_q15",
    type: "q15_t",
    state: 4,
    note: "\n * Each section's output saturates, and is truncated to 16 bits."
  },
  q31: {
    form: "df1",
    instance: "arm_biquad_casd_df1_inst_q31",
    type: "q31_t",
    state: 4,
    note: "\n * An overflow wraps round: keep the input within a quarter of full scale."
  }
};

export function cmsis(precision: keyof typeof kernels): Target {
  const {form, instance, type, state, note} = kernels[precision];
  return {
    label: `CMSIS-DSP, ${precision}`,
    extension: "c",
    write(subject) {
      const {name, summary} = subject;
      const stages = `${name.toUpperCase()}_STAGES`;
      const {rows, shift} = precision === "f32" ? floatTable(subject) : fixedTable(subject, precision);
      const scaled = shift === undefined ? "" : `\n * Values are divided by 2^${shift}, which postShift undoes.`;
      const kernel = `arm_biquad_cascade_${form}`;
      return `/* ${summary}
 * Call ${name}_init once, then ${name}_process for each block of one channel.${note}
 */
#include "arm_math.h"

#define ${stages} ${rows.length}

/* Each row is a section: b0, ${precision === "q15" ? "0, " : ""}b1, b2, a1, a2. CMSIS-DSP adds the feedback,
 * so a1 and a2 have the opposite sign to SciPy's and MATLAB's.${scaled} */
static const ${type} ${name}_coefficients[${rows[0].length} * ${stages}] = {
${matrix(rows, (row) => `    ${row},`, precision === "f32" ? floatLiteral : String)}
};

static ${type} ${name}_state[${state} * ${stages}];
static ${instance} ${name}_instance;

void ${name}_init(void)
{
    ${kernel}_init_${precision}(
        &${name}_instance, ${stages}, ${name}_coefficients, ${name}_state${shift === undefined ? "" : `, ${shift}`});
}

void ${name}_process(const ${type} *input, ${type} *output, uint32_t count)
{
    ${kernel}_${precision}(&${name}_instance, input, output, count);
}
`;
    }
  };
}

interface Table {
  rows: number[][];
  shift?: number;
}

function withFeedbackAdded([b0, b1, b2, , a1, a2]: number[]): number[] {
  return [b0, b1, b2, 0 - a1, 0 - a2];
}

function floatTable(subject: Subject): Table {
  checkRounding(
    subject,
    subject.sections.map((row) => row.map(Math.fround)),
    "single precision"
  );
  return {rows: subject.sections.map(withFeedbackAdded)};
}

/** One shift serves the whole cascade: the least at which every rounded coefficient fits the word. */
function fixedTable(subject: Subject, precision: "q15" | "q31"): Table {
  const bits = precision === "q15" ? 15 : 31;
  const values = subject.sections.map(withFeedbackAdded);
  const largest = Math.max(...values.flat().map(Math.abs));
  let shift = 0;
  while (shift < bits && Math.round(largest * 2 ** (bits - shift)) >= 2 ** bits) ++shift;
  if (shift === bits) throw new RangeError(`A coefficient of ${largest} does not fit ${precision}. Lower the gain.`);

  const one = 2 ** (bits - shift);
  const rows = values.map((row) => row.map((value) => Math.round(value * one)));
  checkRounding(
    subject,
    rows.map(([b0, b1, b2, a1, a2]) => [b0, b1, b2, one, -a1, -a2]),
    precision
  );
  return {rows: precision === "q15" ? rows.map((row) => row.toSpliced(1, 0, 0)) : rows, shift};
}
