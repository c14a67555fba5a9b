// WebAssembly has 32-bit words and the command line 64, and their answers must be the same.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, expect, field, open, openLetters, region, test } from "./page.js";

/** `cargo test` builds it. */
const COMMAND = join(process.env.CARGO_TARGET_DIR ?? "target", "debug", "foata");
/** It ends some searches early, so where they stop is compared too. */
const BUDGET = 20_000;
const RUNS = 50;

type Options = Record<string, string | number | boolean>;
type Answer = Record<string, unknown>;
interface Api {
  explore(source: string, options: Options): Answer;
  synthesise(source: string, options: Options): Answer;
  sample(source: string, runs: number, options: Options): Answer;
}

function foata(command: string, source: string, options: Options) {
  const flags = Object.entries(options).flatMap(([name, value]) => (value === true ? [`--${name}`] : [`--${name}`, `${value}`]));
  const { stdout, stderr, status, error } = spawnSync(COMMAND, [command, source, ...flags], { encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) throw error;
  return { answer: status === 2 ? null : (JSON.parse(stdout) as Answer), stderr };
}

/** Expects the same answer from both, or the same refusal. Returns whether it was an answer. */
function expectSame(what: string, native: ReturnType<typeof foata>, inWasm: () => unknown): boolean {
  let answer: unknown;
  try {
    answer = inWasm();
  } catch (error) {
    expect(native.answer, what).toBeNull();
    expect(native.stderr, what).toContain((error as Error).message);
    return false;
  }
  expect(answer, what).toEqual(native.answer);
  return true;
}

/** Links to all the examples, which the refusal of an unknown one lists. */
function gallery(): string[] {
  const { stderr } = foata("check", "#example=unknown", {});
  const names = stderr.trim().split("there are ")[1].split(", ");
  expect(names).toContain("running");
  return names.map((name) => `#example=${name}`);
}

const api = (): Promise<Api> => import(pathToFileURL(resolve("target/npm/foata/node.js")).href);

for (const construction of ["finite", "general"]) {
  for (const kind of ["safe", "shrink"]) {
    test(`shrinking ${construction} with --${kind} gives the native result on every example`, async () => {
      const { explore } = await api();
      const options = { construction, [kind]: true, budget: BUDGET };
      const answered = gallery().filter((link) =>
        expectSame(link, foata("explore", link, { ...options, json: true }), () => explore(link, options)),
      );
      expect(answered).toContain("#example=running");
    });
  }
}

test("synthesis gives the native automaton on every example", async () => {
  const { synthesise } = await api();
  const answered = gallery().filter((link) => {
    const native = foata("synthesise", link, { budget: BUDGET, json: true });
    if (native.answer) native.answer.automaton = foata("synthesise", link, { budget: BUDGET, export: "json" }).answer;
    return expectSame(link, native, () => synthesise(link, { budget: BUDGET }));
  });
  expect(answered.length).toBeGreaterThan(gallery().length / 2);
});

test("sampling makes the native runs on every example", async () => {
  const { sample } = await api();
  for (const link of gallery()) {
    const native = foata("explore", link, { construction: "general", sample: RUNS, json: true });
    expect(expectSame(link, native, () => sample(link, RUNS, { construction: "general" }))).toBe(true);
  }
});

test("the page shrinks the running example as the command line does", async ({ page }) => {
  const { answer } = foata("explore", "#example=running", { safe: true, json: true });
  await open(page, "#example=running&tab=automaton");
  const card = region(page, "Shrinking");
  await button(card, "Shrink").click();
  await expect(card.locator(".count > b")).toHaveText(Object.values(answer!.local_states as object).map(String));
});

test("the page makes the random word that the same seed gives natively", async ({ page }) => {
  await page.addInitScript(() => (Math.random = () => 0));
  await open(page, "#example=running");
  await openLetters(page);
  await button(page, "Random").click();
  // `a_seed_gives_the_same_random_word_everywhere` in the model's tests has the same word.
  await expect(field(page, "Word")).toHaveValue("cdbababcdbcdbabdcbdc");
});
