// The same screens in each engine: what can be measured is asserted, and each is left in
// target/browsers to be compared by eye.
import { Key } from "selenium-webdriver";
import { expect, LAPTOP, labelled, test, type Size, type User } from "./user.js";

/** No engine makes a window much narrower. */
const NARROW: Size = { width: 500, height: 900 };
const SYNCHRONISING = "#example=running&step=15&phase=synchronise";

const THEMES = {
  light: { paper: "rgb(255, 255, 255)", ink: "rgb(28, 35, 48)" },
  dark: { paper: "rgb(26, 30, 39)", ink: "rgb(233, 236, 242)" },
};

/** The different values that a property has on the elements that match. */
async function styles(user: User, selector: string, property: string) {
  return [...new Set(await user.read(selector, `getComputedStyle(element).getPropertyValue("${property}")`))];
}

/** Takes the screenshot once the page has settled, with nothing sticking out at the side. */
async function look(user: User, name: string) {
  await user.screenshot(name);
  expect(await user.read("html", "element.scrollWidth - element.clientWidth"), name).toEqual([0]);
}

test("the Run tab has its colours, lists and underlines in both themes", async ({ user }) => {
  await user.open(SYNCHRONISING);
  // Two switches show both themes, whichever the system prefers.
  for (let switches = 0; switches < 2; switches++) {
    await user.clickButton("Switch between light and dark");
    const [theme] = await user.read<keyof typeof THEMES>("html", "element.dataset.theme");
    await user.resize(NARROW);
    await look(user, `narrow-${theme}`);
    await user.resize(LAPTOP);
    await look(user, `run-${theme}`);
    expect(await styles(user, '.canvas [data-name="q1"] .body', "fill")).toEqual([THEMES[theme].paper]);
    expect(await styles(user, '.canvas [data-name="q1"] .body', "stroke")).toEqual([THEMES[theme].ink]);
    expect(await styles(user, "select", "background-color")).toEqual([THEMES[theme].paper]);
  }
  expect(await styles(user, "select", "appearance")).toEqual(["none"]);
  expect(await styles(user, ".term", "text-decoration-line")).toEqual(["underline"]);
  expect(await styles(user, ".term", "text-decoration-style")).toEqual(["dotted"]);
  expect(await styles(user, ".canvas > svg, .track", "-webkit-user-select")).toEqual(["none"]);
  await user.resize({ width: 1280, height: 720 });
  expect((await user.centre(labelled("Options"))).y).toBeCloseTo((await user.centre(".transport")).y, 0);
});

test("the other tabs, the other views and a dialog fit the window", async ({ user }) => {
  await user.open("#lesson=views&page=2");
  await look(user, "learn");

  await user.open("#example=shuffle&word=abc&tab=automaton");
  await user.clickButton("Shrink");
  await user.sees(labelled("Shrinking"), "Verified");
  await look(user, "automaton");
  expect(await styles(user, "tspan", "dominant-baseline")).toEqual(["central"]);

  await user.open(`${SYNCHRONISING}&show=table,bags,history`);
  for (const name of ["Options", "Compare cuts"]) await user.clickButton(name);
  await look(user, "views");

  await user.open("#tour=lecture&stop=10");
  await user.find(".bracket");
  await look(user, "tour");

  await user.click(".project");
  await user.find("dialog .gallery");
  await look(user, "dialog");
});

test("Present fills the window where there is no Fullscreen API", async ({ user }) => {
  await user.open(SYNCHRONISING);
  const usual = await user.box(".step span");
  await user.browser.executeScript(`
    delete Element.prototype.requestFullscreen;
    delete Document.prototype.exitFullscreen;
    delete Document.prototype.fullscreenElement;`);
  await user.clickButton("Present");
  await user.find(".show");
  await user.press(Key.PAGE_DOWN);
  await user.sees(".phase[aria-pressed=true]", "Expand");
  await look(user, "present");
  const show = await user.box(".show");
  expect({ width: Math.round(show.width), height: Math.round(show.height) }).toEqual(LAPTOP);
  expect((await user.box(".step span")).height).toBeGreaterThan(usual.height);
  await user.press(Key.ESCAPE);
  await user.find(".workspace");
});
