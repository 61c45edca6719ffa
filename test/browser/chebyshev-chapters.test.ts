import {describe, expect, it} from "vitest";
import {openPage} from "./harness/index.js";

describe("the flow chart", () => {
  it("steps round its loop, and stays on a step that exists when the design gets shorter", async () => {
    const {page, settle, errors, close} = await openPage("chapters/chebyshev-design");
    const figure = page.locator("#smith-fig-33-7");
    const says = () => figure.getByRole("status").textContent();
    for (let i = 0; i < 6; i++) await figure.getByRole("button", {name: "Next"}).press("Enter");
    await expect.poll(says).toMatch(/^Step 7 of 12\. Stage 2 of 2 .* −0\.383 ± 0\.924j/);
    await figure.getByRole("button", {name: "Next"}).click();
    await figure.getByRole("radio", {name: "2"}).check();
    await expect.poll(says).toMatch(/^Step 7 of 7\. The gain at DC/);
    await figure.getByRole("button", {name: "Back"}).click();
    await expect.poll(says).toMatch(/^Step 6 of 7/);
    await settle();
    expect(errors).toEqual([]);
    await close();
  });

  it("keeps its buttons within reach on a phone, where the plots are stacked", async () => {
    const {page, close} = await openPage("chapters/chebyshev-design", {phone: true});
    const figure = page.locator("#smith-fig-33-7");
    await figure
      .locator(".plot")
      .last()
      .evaluate((plot) => plot.scrollIntoView({block: "center"}));
    await expect
      .poll(async () => (await figure.getByRole("button", {name: "Next"}).boundingBox())!.y)
      .toBeGreaterThanOrEqual(0);
    await close();
  });
});

describe("the worked example", () => {
  it("shows the corrected filter, and the printed one when any of its switches is on", async () => {
    const {page, errors, close} = await openPage("labs/worked-example");
    const response = () => page.locator("#digital-response dd").allTextContents();
    const agreeing = page.locator("#coefficients").getByRole("cell", {name: "yes"});
    await expect.poll(response).toEqual(["1.0000", "1.00 dB", "0.00 dB", "−34.30 dB"]);
    await expect.poll(() => agreeing.count()).toBe(1);

    await page.locator("#digital-poles").getByRole("checkbox").check();
    await expect.poll(response).toEqual(["1.0000", "0.75 dB", "−0.81 dB", "−35.16 dB"]);
    await expect.poll(() => agreeing.count()).toBe(7);
    expect(await page.getByRole("checkbox", {checked: true}).count()).toBe(3);
    expect(await page.locator("#digital-poles").getByRole("cell", {name: "0.9764 ± 0.1680j"}).count()).toBe(2);
    expect(errors).toEqual([]);
    await close();
  });
});

/** The numbers that each page's solutions give, in order. */
const solutions = {
  "chapters/chebyshev": ["0.075", "97", "-1.643"],
  "chapters/chebyshev-design": ["-0.259", "-0.293", "1", "0.832"],
  "chapters/prototypes": ["0.446", "12", "7", "3.54"],
  "labs/worked-example": ["8000", "0.0964"]
};

it.each(Object.entries(solutions))("the exercises of %s accept their own solutions", async (name, numbers) => {
  const {page, close} = await openPage(name);
  const forms = page.locator("form.answer");
  await expect.poll(() => forms.count()).toBe(numbers.length);
  for (const [i, number] of numbers.entries()) {
    await forms.nth(i).getByRole("textbox").fill(number);
    await forms.nth(i).getByRole("textbox").press("Enter");
    expect(await forms.nth(i).getByRole("status").textContent()).toMatch(/^Right/);
  }
  await close();
});
