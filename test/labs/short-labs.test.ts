import {describe, expect, test} from "vitest";
import {lab as finitePrecision} from "../../src/labs/finite-precision/tasks.js";
import {lab as mainsHum} from "../../src/labs/mains-hum/tasks.js";
import {sandbox, verdictOn} from "../grading/students.js";

describe("mains hum", () => {
  const sheet = mainsHum.sheet({number: 1});
  const notches = (radius: number, hertz = 49.7) => ({
    "hum-placement": [1, hertz, radius, hertz, 1, 149.1, radius, 149.1].map(String)
  });

  test.each([
    [notches(0.97), 1, /^(Met: [^:]+){4}$/],
    [notches(0.9), 0.75, /Not met: the heartbeat’s band/],
    [notches(0.995), 0.75, /Not met: the ringing/],
    [notches(0.98, 50), 0.75, /Not met: the fundamental/],
    [notches(1.01), 0, /must be stable/],
    [notches(0.98, 80), 0, /at least 10 dB/],
    [notches(-1), 0, /no filter/]
  ])("a placement is judged by what it does (%#)", async (answers, credit, words) => {
    expect(await verdictOn(sheet, "hum-placement", answers)).toEqual({credit, said: expect.stringMatching(words)});
  });

  test("what the cursor reads on the spectrum is accepted", async () => {
    for (let number = 1; number <= 6; number++) {
      const variant = mainsHum.sheet({number});
      const {cursor} = (await variant.tasks[0].figure!({answers: {}, sandbox})).charts![1];
      const [[amplitude, first], [, third]] = (number < 4 ? [50, 150] : [60, 180]).map((hertz) =>
        cursor!(hertz).text.match(/[\d.]+/g)!
      );
      expect((await verdictOn(variant, "hum-lines", {"hum-lines": [first, third, amplitude]})).credit).toBe(1);
    }
  });
});

describe("finite precision", () => {
  test.each([1, 2, 3, 4, 5, 6])(
    "in variant %i the direct form fails, and sections cure single precision but not Q15",
    async (number) => {
      const sheet = finitePrecision.sheet({number});
      const {pass} = sheet.parameters as {pass: number};
      const judge = (id: string, structure: string) =>
        verdictOn(sheet, id, {[id]: ["chebyshev1", "8", `${pass}`, "0,9", "", structure]});
      expect(await judge("fp-single", "direct1")).toEqual({credit: 0, said: expect.stringContaining("stable")});
      expect((await judge("fp-single", "cascade")).credit).toBe(1);
      expect((await judge("fp-q15", "cascade")).credit).toBeLessThan(1);
    }
  );

  test("a design that the fields do not describe is refused with the reason", async () => {
    const said = async (...answer: string[]) =>
      (await verdictOn(finitePrecision.sheet({number: 1}), "fp-q15", {"fp-q15": answer})).said;
    expect(await said("elliptic", "5", "240", "0.5", "", "cascade")).toContain("needs an attenuation");
    expect(await said("butterworth", "50", "240", "", "", "cascade")).toContain("from 1 to 12");
    expect(await said("butterworth", "4", "240")).toContain("Structure");
  });
});
