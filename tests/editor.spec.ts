import {
  RUNNING, arrows, button, centre, choose, connect, drag, enter, expect, expectRows, field, fileMenu, linkTo, open, press, pressInTurn, region, rim, said, saved, small, state, states, test, type Point,
} from "./page.js";

const canvas = ".canvas > svg";

test("the running example is drawn with the mouse, assigned and run", async ({ page }) => {
  await open(page);
  await fileMenu(page, "New");
  const box = (await page.locator(canvas).boundingBox())!;
  for (const [x, y] of [[90, 70], [280, 70], [90, 220], [280, 220]]) await page.mouse.dblclick(box.x + x, box.y + y);
  await button(page, "Accepting").click();
  for (const [from, letter, to] of RUNNING.transitions) await connect(page, from, to, letter);
  await expect(region(page, "What the run needs")).toContainText("No process takes part in the letters c, d, a and b");
  await button(page, "Add a process").click();
  for (const [process, letters] of Object.entries(RUNNING.processes)) {
    for (const letter of letters) await field(page, `${process} takes part in ${letter}`).check();
  }
  await expect(region(page, "Checks")).toContainText("4-fair");
  await field(page, "Word").click();
  await enter(page, "abcdbdcb");
  for (let phase = 0; phase < 24; phase++) await press(page, "ArrowRight");
  await expectRows(page, ["q0, 2, {c,d}{b}{c,d}{b}", "q0, 0, {a}{b}{c,d}{b}{c}", "q0, 2, {c,d}{b}{c,d}{b}"]);
});

test("states and arrows are moved, renamed, bent, looped and deleted, and it all undoes", async ({ page }) => {
  await open(page);
  await button(page, "Fill the window").click();
  const start = await saved(page);
  const [q0, q1] = [await centre(state(page, "q0")), await centre(state(page, "q1"))];
  await drag(page, q1, { x: q1.x + 130, y: q1.y + 4 });
  expect((await saved(page)).positions.q1).toEqual([300, 0]);

  await page.mouse.dblclick(q0.x, q0.y);
  await enter(page, "q1");
  await expect(page.getByRole("alert")).toContainText("already a state called “q1”");
  await field(page, "State name").fill("<é_10>");
  await press(page, "Enter");
  await expect(states(page).first()).toHaveText("<é₁₀>");

  const far = { x: q0.x - 250, y: q0.y + 120 };
  await drag(page, await rim(state(page, "<é_10>"), far), far);
  await enter(page, "a, b");
  await drag(page, await rim(state(page, "q0"), { x: 0, y: far.y }), far);
  await enter(page, "c");
  expect(await arrows(page)).toEqual(expect.arrayContaining(["<é_10> a q0", "<é_10> b q0", "q0 c q0"]));

  const label = await centre(page.locator('.arrow[aria-label="Arrow c from q2 to q3"] text'));
  await drag(page, label, { x: label.x, y: label.y + 60 });
  expect((await saved(page)).bends[0][2]).toBeLessThan(-40);

  await state(page, "q2").click({ button: "right", force: true });
  await button(page.locator(".menu"), "Initial").click();
  expect((await saved(page)).initial).toBe("q2");
  await press(page, "Backspace");
  await expect(state(page, "q2")).toHaveCount(0);

  while (await button(page, "Undo").isEnabled()) await press(page, "Control+z");
  expect(await saved(page)).toEqual(start);
});

test("a second arrow or loop adds to the first, and relabelling replaces", async ({ page }) => {
  await open(page, linkTo({ ...small(["s a t"]), positions: { s: [0, 0], t: [200, 0] } }));
  await connect(page, "s", "t", "b");
  for (const letter of ["a", "c"]) {
    await press(page, "l");
    await enter(page, letter);
  }
  expect(await arrows(page)).toEqual(["s a t", "s b t", "t a t", "t c t"]);
  await page.locator('.arrow[aria-label="Arrow a, b from s to t"] text').dblclick({ force: true });
  await enter(page, "c");
  expect(await arrows(page)).toEqual(["s c t", "t a t", "t c t"]);
});

test("a box selects, a selection is copied and pasted, and the view pans, zooms and fits", async ({ page }) => {
  await open(page);
  await button(page, "Fill the window").click();
  const [q0, q1] = [await centre(state(page, "q0")), await centre(state(page, "q1"))];
  await drag(page, { x: q0.x - 90, y: q0.y - 70 }, { x: q1.x + 70, y: q1.y + 20 });
  await expect(page.locator(".state.selected")).toHaveCount(2);
  await press(page, "Control+c");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("q1");
  await press(page, "Control+v");
  await expect.poll(() => arrows(page)).toContain("q4 c q5");
  await press(page, "Delete");
  await expect(states(page)).toHaveCount(4);

  await drag(page, { x: 200, y: 300 }, { x: 260, y: 340 }, "right");
  expect((await centre(state(page, "q0"))).x).toBeCloseTo(q0.x + 60, 0);
  const width = async () => (await state(page, "q0").boundingBox())!.width;
  const before = await width();
  await page.mouse.wheel(0, -300);
  await expect.poll(width).toBeGreaterThan(before * 1.1);
  await button(page, "Fit the drawing").click();
  expect((await centre(state(page, "q0"))).x).toBeCloseTo(q0.x, 0);
});

test("an automaton is made with the keyboard alone", async ({ page }) => {
  await open(page);
  await button(page, "File").focus();
  await press(page, "Enter", "Tab", "Enter");
  await page.locator(canvas).focus();
  await pressInTurn(page, "n", "n", "a", "Shift+Tab", "c", "Tab", "Enter");
  await enter(page, "go");
  await press(page, "l");
  await enter(page, "stay");
  await press(page, "F2");
  await enter(page, "end");
  await press(page, "Shift+ArrowDown");
  expect(await saved(page)).toMatchObject({
    initial: "q0",
    accepting: ["end"],
    transitions: [["q0", "go", "end"], ["end", "stay", "end"]],
    positions: { end: [130, 10] },
  });
});

test("the table edits the same automaton", async ({ page }) => {
  await open(page);
  await button(page, "Table").click();
  await field(page, "From q1 on a").click();
  await enter(page, "fresh");
  await field(page, "fresh is accepting").check();
  await field(page, "From q0 on a").fill("");
  await press(page, "Tab");
  await expect(field(page, "From q0 on b")).toBeFocused();
  expect(await saved(page)).toMatchObject({ accepting: ["q3", "fresh"] });
  expect(await arrows(page)).toEqual(["q0 c q1", "q0 d q2", "q1 a fresh", "q1 d q3", "q2 c q3", "q3 b q0"]);
  await button(page, "Undo").click();
  await expect(field(page, "From q0 on a")).toHaveValue("q3");
});

test("a cell of the table goes back if its text is refused, and a dash is no target", async ({ page }) => {
  await open(page);
  await button(page, "Table").click();
  await field(page, "Name of q1").fill("q2");
  // The refusal comes between the press and the release, and must not move the box.
  await field(page, "q0 is accepting").click({ delay: 100 });
  await expect(field(page, "q0 is accepting")).toBeChecked();
  await expect(field(page, "Name of q1")).toHaveValue("q1");
  await field(page, "Name of q1").fill("q2");
  await region(page, "Specification").getByRole("heading").click();
  await expect(page.getByText("There is already a state called “q2”.")).toBeInViewport({ ratio: 1 });
  for (const [typed, left] of [["(", "q3"], [" q3 ", "q3"], ["-", ""], ["-", ""]]) {
    await field(page, "From q0 on a").fill(typed);
    await press(page, "Enter");
    await expect(field(page, "From q0 on a")).toHaveValue(left);
    await expect(field(page, "From q0 on a")).toBeFocused();
  }
  expect(await saved(page)).toMatchObject({ states: ["q0", "q1", "q2", "q3"], accepting: ["q0", "q3"] });
});

test("Ctrl S saves what is still being typed, on the drawing or in the table", async ({ page }) => {
  await open(page);
  await state(page, "q1").dblclick();
  await page.locator("input:focus").fill("left");
  expect((await saved(page)).states).toContain("left");
  await button(page, "Table").click();
  await field(page, "From left on a").click();
  await page.keyboard.type("q2");
  expect(await arrows(page)).toContain("left a q2");
  await expect(field(page, "From left on a")).toBeFocused();
  await expect(field(page, "From left on a")).toHaveValue("q2");
});

test("processes are renamed, reordered and removed, and a letter is renamed everywhere", async ({ page }) => {
  await open(page, "#example=running&word=ab&step=1");
  await button(page, /^Process p3/).click();
  await button(page, "Move up").click();
  await field(page, "Name").fill("third");
  await press(page, "Enter");
  await button(page, /^Letter a: rename/).click();
  await field(page, "Name").fill("ask");
  await press(page, "Enter");
  await expectRows(page, ["q0, 0, {ask}", "q0, 0, {}", "q0, 0, {ask}"]);
  await button(page, /^Process p2/).click();
  await button(page, "Remove").click();
  expect((await saved(page)).processes).toEqual({ p1: ["ask", "b", "d"], third: ["b", "c"] });
  await choose(page, "View of the processes", "Independence");
  await expect(page.getByRole("row", { name: "c ask, d" })).toBeVisible();
});

test("an expression gives its minimal DFA, and its errors point at the character", async ({ page }) => {
  await open(page, "#example=shuffle&word=abbac&step=5");
  await button(page, "More for the automaton").click();
  await button(page, "From an expression…").click();
  await enter(page, "([ab]+c))*");
  await expect(page.locator("dialog mark")).toHaveText(")");
  await field(page, "Expression").fill("(([ab]+[aabb])c)*");
  await press(page, "Enter");
  await expect(state(page, "q8")).toBeVisible();
  await expect(states(page)).toHaveCount(9);
  await expect(said(page)).toContainText("The word is accepted, in q₀");
  await button(page, "Undo").click();
  await button(page, "Tidy").click();
  await expect.poll(async () => (await saved(page)).bends).toBeUndefined();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a tap on a row shows its view, and another hides it", async ({ page }) => {
    await open(page, "#example=running&step=8");
    for (const unseen of [2, 0]) {
      await page.locator("[data-process=p2]").tap();
      await expect(page.locator(".event.unseen-event")).toHaveCount(unseen);
    }
  });

  test("an automaton is drawn by touch", async ({ page, context }) => {
    await open(page);
    await fileMenu(page, "New");
    const device = await context.newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...points: Point[]) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
    const swipe = async (from: Point, to: Point) => {
      await touch("touchStart", from);
      await touch("touchMove", { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
      await touch("touchMove", to);
      await touch("touchEnd");
    };
    const box = (await page.locator(canvas).boundingBox())!;
    const [first, second] = [{ x: box.x + 90, y: box.y + 120 }, { x: box.x + 250, y: box.y + 120 }];
    await Promise.all([touch("touchStart", first), touch("touchEnd"), touch("touchStart", first), touch("touchEnd")]);
    await swipe(await rim(state(page, "q0"), second), second);
    await enter(page, "a");
    await swipe(second, { x: second.x, y: second.y + 80 });
    await touch("touchStart", await centre(state(page, "q1")));
    await expect(page.locator(".menu")).toBeVisible();
    await touch("touchEnd");
    await button(page.locator(".menu"), "Accepting").tap();
    const project = await saved(page);
    expect(project).toMatchObject({ accepting: ["q1"], transitions: [["q0", "a", "q1"]] });
    expect(project.positions.q1[1] - project.positions.q0[1]).toBe(80);

    const [left, right] = [{ x: box.x + 130, y: box.y + 280 }, { x: box.x + 190, y: box.y + 280 }];
    await touch("touchStart", left, right);
    await touch("touchMove", { ...left, x: left.x - 20 }, { ...right, x: right.x + 20 });
    await touch("touchEnd");
    await expect.poll(async () => (await state(page, "q0").boundingBox())!.width).toBeGreaterThan(70);
  });
});
