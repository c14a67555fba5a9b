import { readFileSync } from "node:fs";
import {
  arrows, button, choose, download, expect, field, fileMenu, open, paste, pick, region, said, saved, state, states, test,
} from "./page.js";

const sample = (name: string) => readFileSync(`crates/formats/tests/samples/${name}`, "utf8");

test("a JFLAP file opens with a notice and another reading, and leads on to processes", async ({ page }) => {
  await open(page);
  await pick(page, "week3.txt", Buffer.from(`\ufeff${sample("jflap7.jff")}`, "utf16le"));
  await expect(page.locator(".banner")).toContainText("“a, b” were split");
  expect(await saved(page)).toMatchObject({ title: "week3", notes: "idle: waiting\nWeek 3", positions: { café: [260, 90] } });
  await expect(field(page, "p1 takes part in go")).toBeVisible();
  await button(page, "Read labels character by character instead").click();
  await expect(state(page, "café_2")).toBeVisible();
  await button(page, "Give to every process").click();
  await expect(said(page)).toBeVisible();
  await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();
  await expect(state(page, "café_2")).toBeVisible();
});

test("the results that Supremica saved in a module are named, and can be left out", async ({ page }) => {
  await open(page);
  const modules = [["saved-product", "A||B", ["A", "B"]], ["empty-supervisor", "sup(A)", ["A"]]] as const;
  for (const [file, result, processes] of modules) {
    await pick(page, `${file}.wmod`, readFileSync(`crates/formats/tests/faults/${file}.wmod`));
    await expect(page.getByText(`Supremica seems to have computed “${result}”`)).toBeVisible();
    await button(page, "Leave out the saved results instead").click();
    await expect(page.getByText(`Left out as results that Supremica saved: “${result}”`)).toBeVisible();
    expect(Object.keys((await saved(page)).processes)).toEqual(processes);
  }
});

test("a dropped DOT file is laid out, and asks for the start that it does not mark", async ({ page }) => {
  await open(page);
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['digraph { "<img src=x>" -> b [label=a]; b [shape=doublecircle] }'], "g.dot"));
    return data;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await choose(page, "Initial state", "<img src=x>");
  await expect(page.locator("img")).toHaveCount(0);
  const { initial, positions } = await saved(page);
  expect(positions[initial][0]).toBeLessThan(positions.b[0]);
});

test("cells pasted from a spreadsheet open", async ({ page }) => {
  await open(page);
  await paste(page, "\ta\tb\r\n→s\tt\t\r\n*t\t\ts\r\n");
  await expect(states(page)).toHaveCount(2);
  expect(await arrows(page)).toEqual(["s a t", "t b s"]);
});

test("a file that cannot be opened is refused with its cause, and the drawing stays", async ({ page }) => {
  await open(page);
  await pick(page, "broken.json", '{"version": 1,\n  "transitions": [,]}');
  await expect(page.getByRole("alert")).toContainText("broken.json was not opened: line 2, column 19: malformed JSON");
  await pick(page, "stack.jff", "<structure><type>pda</type></structure>");
  await expect(page.getByRole("alert")).toContainText("a pushdown automaton");
  await expect(region(page, "Checks")).toContainText("4-fair");
});

test("every export downloads in its format", async ({ page }) => {
  await open(page, "#example=running&step=9");
  await fileMenu(page, "Export…");
  const starts = { SVG: "<svg", TikZ: "\\documentclass", JFLAP: "<?xml", DOT: "digraph", Aldebaran: "des (", Beamer: "\\documentclass", PNG: "\x89PNG" };
  const buttons = await page.locator(".exports button").all();
  expect(buttons).toHaveLength(19);
  for (const each of buttons) {
    const [format, file] = [(await each.innerText()) as keyof typeof starts, await download(page, () => each.click())];
    expect(file.toString("latin1").startsWith(starts[format])).toBe(true);
    if (format === "PNG") expect(file.readUInt32BE(16)).toBeGreaterThan(900);
  }
});
