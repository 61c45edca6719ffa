import {fileURLToPath} from "node:url";
import {describe, expect, test} from "vitest";
import {all, errorOf, gentle, input, scratch} from "./cases.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-O2", "-I", here];

/** Compiles the export into a program that fills x[] from the input, runs `body`, and prints y[]. */
function runC(filter, target, {type, scale = 1, body}) {
  const folder = scratch();
  folder.export(filter, target);
  folder.write(
    "main.c",
    `#include <stdio.h>
#include "my_filter.c"
enum {N = ${input.length}};
static ${type} x[N], y[N];
int main(void) {
    FILE *file = fopen("input.txt", "r");
    double value;
    for (int n = 0; n < N && fscanf(file, "%lf", &value) == 1; n++) x[n] = value * ${scale}.0;
    ${body}
    for (int n = 0; n < N; n++) printf("%.17g\\n", y[n] / ${scale}.0);
}
`
  );
  folder.run("cc", ...strict, "main.c", "-o", "main");
  return folder.numbers("./main");
}

describe("plain C", () => {
  const body = "my_filter_state state = {0}; for (int n = 0; n < N; n++) y[n] = my_filter_step(&state, x[n]);";

  test.each(all)("in double precision runs %s", (_, filter) => {
    expect(errorOf(runC(filter, "c", {type: "double", body}), filter)).toBeLessThan(1e-12);
  });

  test.each(gentle)("in single precision runs %s", (_, filter) => {
    expect(errorOf(runC(filter, "c-float", {type: "float", body}), filter)).toBeLessThan(2 ** -23 * 16);
  });
});

// Truncation costs each section half a step on average, and the feedback amplifies it: hence 64 steps for fixed point.
describe.each([
  ["f32", "float32_t", 1, 2 ** -23 * 16],
  ["q31", "q31_t", 2 ** 31, 2 ** -31 * 64],
  ["q15", "q15_t", 2 ** 15, 2 ** -15 * 64]
])("CMSIS-DSP %s, through a model of the library,", (precision, type, scale, tolerance) => {
  const body = "my_filter_init(); for (int n = 0; n < N; n += 100) my_filter_process(x + n, y + n, 100);";

  test.each(gentle)("runs %s in blocks", (_, filter) => {
    expect(errorOf(runC(filter, `cmsis-${precision}`, {type, scale, body}), filter)).toBeLessThan(tolerance);
  });
});
