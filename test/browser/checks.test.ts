import {expect, test} from "vitest";
import {checkPage, deadLinks} from "./checks/index.js";
import {openPage} from "./harness/index.js";
import {publish} from "./harness/publish.js";

test("the checks on every page find each planted fault, and pass what is sound", async () => {
  const {url} = await publish("test/fixtures/courses/faulty", ["faults"]);
  const report = await checkPage((options) => openPage(`${url}faults.html`, options));
  expect(report.faults).toEqual({
    loading: [],
    outside: [],
    accessibility: [expect.stringMatching(/^phone.*color-contrast/), expect.stringMatching(/^desktop.*color-contrast/)],
    overflow: [expect.stringMatching(/^phone.*600px/)],
    controls: [
      expect.stringMatching(/^#idle .* changes nothing/),
      expect.stringMatching(/^#ratio .* at 0: "Infinity"/),
      expect.stringMatching(/^#blank .* at 2: the plot .* is empty/),
      expect.stringMatching(/^#thrower handle .* at ArrowRight: "NaN"/)
    ]
  });
  expect(await deadLinks([report], {partial: true})).toEqual([expect.stringContaining("#nowhere")]);
});
