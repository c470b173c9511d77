import { expect, test } from "vitest";
import { prose, render, tag } from "./markup.js";

test("text is escaped in content, in attributes and in prose", () => {
  const label = '"><b>&';
  const escaped = "&quot;&gt;&lt;b&gt;&amp;";
  expect(render(tag("p", { title: label }, label))).toBe(`<p title="${escaped}">${escaped}</p>`);
  expect(render(prose`<i>${label}</i>`)).toBe(`<i>${escaped}</i>`);
});

test("characters that XML cannot hold are replaced, and others kept", () => {
  expect(render("a\0\x1b\ud800\uffffé😀\n")).toBe("a\ufffd\ufffd\ufffd\ufffdé😀\n");
});

test("absent content and attributes are left out, but not zero", () => {
  expect(render(tag("g", { x: 0, y: undefined }, [null, false, 0]))).toBe('<g x="0">0</g>');
});
