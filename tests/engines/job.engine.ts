// The main job, from an empty project to a verified automaton.
import { resolve } from "node:path";
import { Key } from "selenium-webdriver";
import { RUNNING } from "../page.js";
import { expect, labelled, test, type User } from "./user.js";

const state = (name: string) => `.canvas .state[data-name="${name}"] .body`;

/** Drags from the rim of one state to the middle of another, and types the letter. */
async function connect(user: User, from: string, letter: string, to: string) {
  const source = await user.centre(state(from));
  const target = await user.centre(state(to));
  const radius = 0.95 * ((await user.box(state(from))).height / 2);
  const angle = Math.atan2(target.y - source.y, target.x - source.x);
  await user.drag({ x: source.x + radius * Math.cos(angle), y: source.y + radius * Math.sin(angle) }, target);
  await user.enter(letter);
  await user.find(labelled(`Arrow ${letter} from ${from} to ${to}`));
}

async function drawRunningExample(user: User) {
  await user.clickButton("File");
  await user.clickButton("New");
  const canvas = await user.box(".canvas > svg");
  for (const [number, [x, y]] of [[90, 70], [280, 70], [90, 220], [280, 220]].entries()) {
    await user.doubleClick({ x: canvas.x + x, y: canvas.y + y });
    await user.find(state(`q${number}`));
  }
  await user.clickButton("Accepting");
  for (const [from, letter, to] of RUNNING.transitions) await connect(user, from, letter, to);
}

test("a DFA is drawn, given to processes, run, kept and verified", async ({ user }) => {
  await user.open();
  await drawRunningExample(user);
  await user.clickButton("Add a process");
  for (const [process, letters] of Object.entries(RUNNING.processes)) {
    for (const letter of letters) await user.click(labelled(`${process} takes part in ${letter}`));
  }
  await user.sees(labelled("Checks"), "4-fair");

  await user.click(labelled("Word"));
  await user.enter("abcdbdcbabdcbab");
  const before = "q0, 0, {a}{b}{c,d}{b}{a}";
  const expanded = "q0, 0, {a}{b}{c,d}{b}{a}{b}";
  const after = "q3, 1, {b}{c,d}{b}{a}{b}";
  await user.press(Key.HOME, ...Array(14 * 3 + 1).fill(Key.ARROW_RIGHT));
  await user.seesRows([before, before, before]);
  await user.clickButton("Next phase");
  await user.seesRows([expanded, before, expanded]);
  await user.press(Key.ARROW_RIGHT);
  const cut = [after, before, after];
  await user.seesRows(cut);
  await user.screenshot("drawn");

  await user.browser.navigate().refresh();
  await user.seesRows(cut);
  // Without the address to go by, the work must come from storage.
  await user.open();
  await user.seesRows(cut);

  await user.clickButton("Automaton");
  await expect.poll(() => user.read(".count > b", "element.textContent")).toEqual(["274", "420", "118", "73", "82"]);
  await user.clickButton("Verify");
  await user.sees(labelled("Verification"), "Verified: it accepts exactly the DFA’s language");
});

test("a file and a typed-in text are opened", async ({ user }) => {
  const names = () => user.read(".canvas .state", "element.dataset.name");
  await user.open();
  await (await user.find("input[type=file]")).sendKeys(resolve("crates/formats/tests/samples/jflap7.jff"));
  await expect.poll(names).toContain("café");

  await user.clickButton("File");
  await user.clickButton("Paste a file or a link…");
  await user.click("dialog textarea");
  await user.press("digraph { shut -> open [label=push] }");
  await user.clickButton("Open");
  await expect.poll(names).toEqual(["shut", "open"]);
});
