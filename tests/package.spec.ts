// The packed JavaScript API, installed as a user would install it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { RUNNING } from "./page.js";

const PROGRAM = `
import { check, compare, explore, flatten, run, sample, synthesise, type Network, type Project } from "foata";

const project: Project = ${JSON.stringify(RUNNING)};
const network: Network = { version: 2, processes: { p: ["a"] }, words: { accept: ["a"] }, parts: [{ name: "p", initial: "0", accepting: ["0"], transitions: [["0", "a", "1", 1]] }] };
const refusal = (work: () => unknown) => { try { work(); } catch (error) { return (error as Error).message; } };
const ran = run(project, "abcdbdcbabdcbab");
console.log(JSON.stringify({
  k: [check(project).k, check("#example=parity").k],
  last: ran.steps[14],
  blocked: run(JSON.stringify(project), ["a", "a"], { cut: "eager" }).blocked_at,
  explored: explore(project, { verify: true }),
  network: [check(network, { test_words: true }), ...[network].map(check)],
  safe: explore(project, { construction: "general", shrink: true, safe: true }).local_states,
  best: (({ source, attempts, automaton }) => [source, attempts[0], compare(project, [automaton], { distributed: true }).results[0].equivalent])(synthesise(project)),
  sampled: sample(project, 10, { cut: "eager" }),
  flat: flatten(network).transitions,
  marks: compare("#example=shuffle", { right: "#example=figure-one", wrong: project, bad: "{" }).results,
  refusals: [() => run(project, "ax"), () => explore(project, { budget: 9 }), () => run(project, "a", { kk: 1 } as never)].map(refusal),
}));
`;

test("the npm package installs outside the checkout, type-checks and runs in Node", () => {
  const folder = mkdtempSync(join(tmpdir(), "foata-"));
  const tarball = readdirSync("target/npm").find((name) => name.endsWith(".tgz"))!;
  const sh = (command: string, ...words: string[]) => execFileSync(command, words, { cwd: folder, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  sh("npm", "install", "--offline", "--no-audit", "--no-fund", resolve("target/npm", tarball));
  sh(resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "main.ts");
  const answer = JSON.parse(sh("node", "main.js"));
  rmSync(folder, { recursive: true });

  expect(answer.k).toEqual([4, null]);
  expect(answer.last).toMatchObject({ leader: "p1", dropped: { p3: 1 }, learnt: { p3: ["a"] }, cut_letters: ["a"], blocked: null });
  expect(answer.last.cut.p3).toBe("q3, 1, {b}{c,d}{b}{a}{b}");
  expect(answer.blocked).toBe(1);
  expect(answer.explored).toEqual({ global_states: 274, transitions: 420, local_states: { p1: 118, p2: 73, p3: 82 }, stuck: null, equivalent: true });
  expect(answer.network[0]).toMatchObject({ product_states: 2, doomed: ["a"], stuck: [], failed_test_words: [{ word: "a", should_accept: true }] });
  expect(answer.network[1].failed_test_words).toBeUndefined();
  expect(answer.safe).toEqual({ p1: 4, p2: 2, p3: 3 });
  expect(answer.best).toEqual(["general", { source: "projections", counterexample: expect.any(Array) }, true]);
  expect(answer.sampled).toMatchObject({ runs: 10, counterexample: null });
  expect(answer.flat).toEqual([["0", "a", "1"]]);
  expect(answer.marks).toMatchObject([
    { file: "right", equivalent: true },
    { file: "wrong", equivalent: false, counterexample: [], reference_accepts: true },
    { file: "bad", equivalent: false, error: expect.stringContaining("cut short") },
  ]);
  expect(answer.refusals).toEqual([/“x” is not a letter/, /^stopped at \d+ states/, /no option “kk”/].map(expect.stringMatching));
});
