import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import {renderMarkdown} from "../../src/cells/notebook/markdown.js";

const render = async (source) => parseHTML(`<main>${await renderMarkdown(source)}</main>`).document;

test("Markdown and equations are rendered, and prices are not equations", async () => {
  const document = await render("# Gain\n\n**Bold** $z^{-1}$ for $5 or $6\n\n$$\nH(z) = 1\n$$");
  expect(document.querySelector("h2").textContent).toBe("Gain");
  expect(document.querySelectorAll("strong, .katex")).toHaveLength(3);
  expect(document.querySelector("p").textContent).toContain("for $5 or $6");
});

test.each([
  "<script>alert(1)</script><img src=x onerror=alert(1)><iframe></iframe>",
  "[a](javascript:alert(1)) [b](JaVa&#115;cript:alert(1)) <javascript:alert(1)> ![c](javascript:alert(1))",
  "[a](data:text/html,<script>alert(1)</script>) ![b](data:image/svg+xml,<svg/onload=alert(1)>)",
  '![" onerror="alert(1)](picture.png)',
  "$\\href{javascript:alert(1)}{x}$ $\\includegraphics{picture.png}$ $\\bad<img src=x onerror=alert(1)>$"
])("%j runs and fetches nothing", async (source) => {
  const elements = [...(await render(source)).querySelectorAll("main *")];
  expect(elements.filter(({localName}) => ["script", "img", "iframe"].includes(localName))).toEqual([]);
  for (const {name, value} of elements.flatMap(({attributes}) => [...attributes])) {
    expect(`${name}=${value}`).not.toMatch(/^on|^href=\s*(javascript|data):/i);
  }
});
