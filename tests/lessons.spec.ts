import type { Locator, Page } from "@playwright/test";
import { button, centre, choose, connect, drag, enter, expect, field, open, press, region, rim, said, test } from "./page.js";

const part = (page: Page, name: string) => page.getByRole("group", { name: `Part ${name}`, exact: true });

async function relabel(page: Page, arrow: Locator, label: string) {
  const { x, y } = await centre(arrow.locator("text"));
  await page.mouse.dblclick(x, y);
  await enter(page, label);
}

async function closeTheSquare(page: Page) {
  await button(page, "Add a state").click();
  await connect(page, "q0", "q2", "b");
  await connect(page, "q2", "q3", "a");
}

async function add(page: Page, ...letters: string[]) {
  for (const letter of letters) await button(page, new RegExp(`^Add ${letter}(,|$)`)).click();
}

/** Answers that Predict's fields are filled with, or that are chosen in its lists. */
async function predict(page: Page, ...answers: string[]) {
  const fields = said(page).locator("form :is(input, select)");
  await expect(fields).toHaveCount(answers.length);
  for (const [index, answer] of answers.entries()) {
    const isList = await fields.nth(index).evaluate((each) => each.tagName === "SELECT");
    await (isList ? fields.nth(index).selectOption(answer) : fields.nth(index).fill(answer));
  }
  await button(page, "Check").click();
  await expect(said(page)).toContainText("Your prediction was right");
}

const SOLUTIONS: Record<string, (page: Page) => Promise<unknown>> = {
  "Meetings are the only way to talk": (page) => field(page, "Word").fill("aabc"),
  "Repair it by hand": async (page) => {
    for (const [name, from, tag] of [["p1", 1, 1], ["p2", 2, 1], ["p1", 2, 2], ["p2", 1, 2]] as const) {
      await relabel(page, part(page, name).getByLabel(`Arrow c from ${from} to 0`), `c^${tag}`);
    }
  },
  "A trace is a partial order": (page) => field(page, "Word").fill("abdcbcdbdcb"),
  "The diamond": closeTheSquare,
  "Reading off a view": async (page) => {
    await field(page, "Your answer").click();
    await enter(page, "{c}{b}{c}");
    await expect(region(page, "Lesson")).toContainText("Not yet. It knows of more events");
    await button(page, "Hint").click();
    await expect(region(page, "Lesson")).toContainText("two events d");
    await field(page, "Your answer").fill("{d,c} {b} {c}");
    await press(page, "Enter");
  },
  "Who accepts?": (page) => add(page, ..."cdbc"),
  "Make it fair": async (page) => {
    await button(page, "Table").click();
    for (const [cell, target] of [["From q1 on a", "q2"], ["From q2 on c", "q0"]]) {
      await field(page, cell).fill(target);
      await press(page, "Enter");
    }
  },
  "Build the worst case": async (page) => {
    await add(page, ..."baaadca");
    await expect(region(page, "Lesson")).toContainText("the least k is 5, and the oldest gap has 5 letters after it");
    await add(page, "a");
  },
  "Be the automaton": async (page) => {
    for (const answers of PREDICTIONS) {
      await predict(page, ...answers);
      await button(page, "Next phase").click();
    }
  },
  "At the table": (page) => add(page, "dropL₀", "takeL₀", "dropL₀", "takeL₀", "dropL₀"),
  "Find the bags": async (page) => {
    await choose(page, "Bag of tester", "with dev");
    await button(page, "Use these").click();
  },
  "Write the missing part": async (page) => {
    const state = (name: string) => part(page, "lock").locator(`.state[data-name="${name}"] .body`);
    await button(part(page, "lock"), "Add a state").click();
    for (const [from, to, label] of [["q0", "q1", "acq1, acq2"], ["q1", "q0", "rel1, rel2"]]) {
      const target = await centre(state(to));
      await drag(page, await rim(state(from), target), target);
      await enter(page, label);
    }
  },
  "When a pin needs a new number": (page) => add(page, "m₁₃", "m₁₂"),
};

const PREDICTIONS = [["p₃", "b"], ["q₁"], ["1", "q₀", "2"], ["nobody", "d"]];

const onward = (page: Page) => button(page, /^Turn the page|^On to lesson|^Try your own/);

test("every lesson can be finished, and no task before it is done", async ({ page }) => {
  test.slow();
  await open(page);
  await button(page, "Learn it from the start").click();
  const lesson = region(page, "Lesson");
  const solved = [];
  for (let last = false; !last; ) {
    const heading = lesson.getByRole("heading", { level: 2 });
    const title = await heading.innerText();
    if (await lesson.getByText("Your turn").isVisible()) {
      await expect(lesson.getByText("Done.")).toHaveCount(0);
      await SOLUTIONS[title](page);
      await expect(lesson.getByText("Done."), title).toBeVisible();
      solved.push(title);
    }
    last = await button(page, "Try your own").isVisible();
    await onward(page).click();
    await expect(heading.filter({ hasText: title })).toHaveCount(0);
  }
  expect(solved).toEqual(Object.keys(SOLUTIONS));
  await open(page, "#lesson=cut&page=2");
  await page.reload();
  await expect(lesson).toContainText("Lining up again");
  await expect(lesson.getByRole("option", { name: /✓$/ })).toHaveCount(11);
});

test("a task offers no shortcut, and can be done again", async ({ page }) => {
  await open(page, "#lesson=traces&page=3");
  await expect(button(page, /Close the square|Make them dependent/)).toHaveCount(0);
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  for (let round = 0; round < 2; round++) {
    await expect(region(page, "Checks")).toContainText("The diamond property fails");
    await closeTheSquare(page);
    await button(page, "Do it again").click();
    await expect(region(page, "Lesson")).toContainText("solved before");
  }
});

test("on a phone the picture that a page is about comes right under its text", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const pictures = { goal: ".illustration", "traces&page=3": ".specification", "cut&page=brackets": ".stage", "modulo&page=1": ".narration", "bags&page=tree": ".of-bags", "parts&page=lock": ".parts" };
  for (const [link, picture] of Object.entries(pictures)) {
    await open(page, `#lesson=${link}`);
    const gap = () => page.evaluate((picture) => {
      const box = (selector: string) => document.querySelector(selector)?.getBoundingClientRect();
      return (box(picture)?.top ?? NaN) - box(".lesson")!.bottom;
    }, picture);
    await expect.poll(gap, { message: link }).toBeCloseTo(10, 0);
  }
  await open(page, "#lesson=cut&page=brackets");
  await onward(page).click();
  await expect(page.getByRole("heading", { name: "Old news" })).toBeInViewport();
});
