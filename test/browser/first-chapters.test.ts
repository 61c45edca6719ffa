import {describe, expect, it} from "vitest";
import {openPage} from "./harness/index.js";

/** What each chapter's solutions say: typed numbers in order, and sliders by label. */
const solutions = {
  "z-transform": {numbers: ["135", "20", "0.819"], sliders: {Radius: "0.9", Frequency: "0.125"}},
  "combining-stages": {
    numbers: ["-26.02", "-0.4", "0.65"],
    sliders: {"High-pass cutoff": "180", "Low-pass cutoff": "2800"}
  },
  "spectral-inversion": {numbers: ["-0.8", "0.518", "0.1"], sliders: {}},
  gain: {numbers: ["0.05", "2", "0.095"], sliders: {}}
};

describe("the exercises", () => {
  it.each(Object.entries(solutions))("of %s accept their own solutions", async (name, {numbers, sliders}) => {
    const {page, settle, close} = await openPage(`chapters/${name}`);
    const forms = await page.locator("form.answer").all();
    expect(forms).toHaveLength(numbers.length);
    for (const [i, form] of forms.entries()) {
      await form.getByRole("textbox").fill(numbers[i]);
      await form.getByRole("textbox").press("Enter");
      expect(await form.getByRole("status").textContent()).toMatch(/^Right/);
    }
    for (const [label, value] of Object.entries(sliders)) {
      await page.locator(".exercise").getByLabel(label, {exact: true}).fill(value);
    }
    await settle();
    expect(await page.locator(".goals").getByText("Not met").count()).toBe(0);
    await close();
  });
});

it("the first figure's signal grows when its point is dragged out of the circle", async () => {
  const {page, settle, close} = await openPage("chapters/z-transform");
  const figure = page.locator("#point");
  expect(await figure.getByRole("status").textContent()).toMatch(/^Inside the circle/);
  const {x, y, width, height} = (await figure.getByRole("slider", {name: "The point z"}).boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 20, y + height / 2 - 10, {steps: 3});
  await page.mouse.up();
  await settle();
  expect(await figure.getByRole("status").textContent()).toMatch(/^Outside the circle: the signal grows/);
  await close();
});
