import MarkdownIt from "markdown-it";
import {describe, expect, test} from "vitest";
import {loadCourse} from "../../src/cli/course/index.js";
import {extendMarkdown} from "../../src/cli/markdown/index.js";
import {readOutline} from "../../src/cli/site/outline.js";

const outline = await readOutline(await loadCourse("test/fixtures/formats/course-1"), {allowMissing: true});
const titleOf = (path: string) => [...outline.pages, ...outline.leftOut].find((page) => page.path === path)!.title;

/** The course's chapters are gain, notch and z-transform, in that order. */
function render(text: string, {path = "chapters/notch", solutions = true} = {}) {
  const course = {...outline.course, settings: {...outline.course.settings, solutions}};
  const pages = outline.pages.map((page) => ({...page, text}));
  return extendMarkdown(MarkdownIt({html: true}), {...outline, course, pages}).render(text, {path: `/${path}`});
}
const equationsIn = (text: string) =>
  [...render(text).matchAll(/x-tex">([^]*?)<\/annotation>/g)].map(([, tex]) => tex.trim());

describe("equations", () => {
  test("are typeset, and Markdown keeps out of them", () => {
    expect(equationsIn("So $a_1 * b_2 * c$ and\n$$\n\\{x\\}\n- y\n$$\nthen $$z$$.")).toEqual([
      "a_1 * b_2 * c",
      "\\{x\\}\n- y",
      "z"
    ]);
    expect(render("$$x$$")).toMatch(/^<div class="equation" tabindex="0">/);
  });

  test("take in the punctuation that touches them, so that it cannot wrap alone", () => {
    expect(equationsIn("So ($x$), and")).toEqual(["\\mathopen{\\text{(}}x\\mathclose{\\text{),}}"]);
    expect(render("So ($x$), and")).toMatch(/^<p>So <span.*<\/span> and/);
  });

  test.for(["It costs $5 or $6.", "${a} and ${b}", "`$x$`", "\\$x$", "$5 for ${n}"])("are not found in %s", (text) => {
    expect(equationsIn(text)).toEqual([]);
  });
});

describe("containers", () => {
  const exercise = "::: exercise\nAsk.\n::: solution\nAnswer.\n```js\nsecret()\n:::\n```\n:::\nAfter.\n:::\n";

  test("figures are numbered by the chapter's place in the course, and end in their caption", () => {
    const figure = (id: string) => `::: figure ${id}\n<div></div>\n\nFirst.\n\nThe *caption*.\n:::\n`;
    expect(render(figure("") + figure("b"))).toContain(
      '<figure id="b" class="figure">\n<div></div>\n<p>First.</p>\n' +
        '<figcaption><span class="figure-number">Figure 2.2</span> The <em>caption</em>.</figcaption>\n</figure>'
    );
    expect(render(figure("a"), {path: "pages/week-1"})).toContain(">Figure 1<");
  });

  test("a solution nests in its exercise with the same marker", () => {
    expect(render(exercise)).toMatch(
      /Exercise 2\.1<.*Ask.*<details class="solution">.*secret.*<\/details>.*After.*<\/section>/s
    );
  });

  test("a hidden solution leaves no trace", () => {
    expect(render(exercise, {solutions: false})).toBe(
      '<section class="exercise"><h3 class="exercise-number">Exercise 2.1</h3>\n<p>Ask.</p>\n<p>After.</p>\n</section>\n'
    );
  });

  test("a closing marker may follow HTML or a table at once", () => {
    expect(render("::: note\n<b>Hm</b>\n<div></div>\n:::\nOut.")).toMatch(/<\/aside>\n<p>Out/);
    expect(render("::: note\na|b\n-|-\n1|2\n:::")).toMatch(
      /<div class="scroll" tabindex="0"><table>.*<\/div>\n<\/aside>/s
    );
  });

  test("the contents list the chapters and labs in the course's order", () => {
    const links = [...render("::: contents\n:::", {path: "index"}).matchAll(/href="\/(.*?)\.html"/g)].map(
      ([, path]) => path
    );
    expect(links).toEqual(["chapters/gain", "chapters/notch", "chapters/z-transform", "labs/assignment"]);
  });
});

describe("links", () => {
  test("take the chapter's number in this course, in Markdown and in HTML", () => {
    expect(render('[Chapter #](./gain.md#x) <a class="a" href="z-transform.html">chapter #</a>')).toBe(
      '<p><a href="/chapters/gain.html#x">Chapter 1</a> <a class="a" href="/chapters/z-transform.html">chapter 3</a></p>\n'
    );
  });

  test("to a page that is left out become text", () => {
    expect(render("See [chapter #](./round-off.md#x) and [a *lab*](../labs/mains-hum.md).")).toBe(
      `<p>See the chapter “${titleOf("chapters/round-off")}” and a <em>lab</em>.</p>\n`
    );
  });

  test("to other hosts and within the page stay as they are", () => {
    expect(render("[a #](https://example.org/a.md) [b](#b)")).toBe(
      '<p><a href="https://example.org/a.md">a #</a> <a href="#b">b</a></p>\n'
    );
  });
});

test("a unit is tied to its number, but not in code, nor a word that only starts like one", () => {
  expect(render("0.5 %, **3** dB, 1 rad/s, 2 radii, in dB, `4 Hz`").replaceAll("\u00a0", "~")).toBe(
    "<p>0.5~%, <strong>3</strong>~dB, 1~rad/s, 2 radii, in dB, <code>4 Hz</code></p>\n"
  );
});

test("a heading takes an id, and a chapter's title its number", () => {
  expect(render("# Title\n## Part {#p}")).toBe(
    '<p class="chapter-number">Chapter 2</p>\n<h1>Title</h1>\n<h2 id="p">Part</h2>\n'
  );
});

test("the home page shows the course's own title and byline, as text", () => {
  const html = render("# Unit Circle", {path: "index"});
  expect(html).toContain("<h1>Signals &amp; &lt;Systems&gt;: Цифровые фильтры</h1>");
  expect(html).toMatch(
    /<p class="byline"><img class="logo" src="\/course-logo.svg".*École d'exemple.*The teaching team/
  );
});

test("an editable fence is a call of the editor and its code as text", () => {
  const html = render('```ts editable\n"</script>"\n```');
  expect(html).toContain("editableCell(&quot;\\&quot;\\u003c/script&gt;\\&quot;&quot;)");
  expect(html).toContain('<code class="language-ts">&quot;&lt;/script&gt;&quot;');
});

test.for([
  ["Text\n\nSo $\\frak{$.", /notch\.md:3: KaTeX/],
  ["\n::: note\nNever closed", /notch\.md:2: "::: note" has no closing/],
  ["::: theorem\n:::", /notch\.md:1: .*Allowed: figure, exercise/],
  ["::: figure\n<div></div>\n:::", /notch\.md:1: a figure ends with its caption/],
  ["\n\n[x](./nowhere.md)", /notch\.md:3: the link to \.\/nowhere\.md leads to no page/]
] as const)("the mistake in %j gets its file and line", ([text, message]) => {
  expect(() => render(text)).toThrow(message);
});
