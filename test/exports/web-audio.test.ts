import {afterAll, expect, test} from "vitest";
import {exportFilter} from "../../src/formats/index.js";
import {launchChromium} from "../browser/harness/chromium.js";
import {all, errorOf, input} from "./cases.js";

const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

/** The script is text, as vitest would rewrite an import() in a function. */
function render(filter, sampleRate) {
  const address = `data:text/javascript,${encodeURIComponent(exportFilter(filter, "web-audio").code)}`;
  return page.evaluate(`(async () => {
    const {myFilter} = await import(${JSON.stringify(address)});
    const shape = {length: ${input.length}, sampleRate: ${sampleRate}};
    const context = new OfflineAudioContext(shape);
    const buffer = new AudioBuffer(shape);
    buffer.getChannelData(0).set([${input.join()}]);
    const source = new AudioBufferSourceNode(context, {buffer});
    const {input, output} = myFilter(context);
    source.connect(input);
    output.connect(context.destination);
    source.start();
    return [...(await context.startRendering()).getChannelData(0)];
  })()`);
}

// The samples between nodes are single precision.
test.each(all)("Chromium runs %s", async (_, filter) => {
  expect(errorOf(await render(filter, filter.sampleRate), filter)).toBeLessThan(2 ** -23 * 16);
});

test("the graph refuses a context at another rate", async () => {
  await expect(render(all[0][1], 44100)).rejects.toThrow(/for 48000 Hz, but the context runs at 44100/);
});
