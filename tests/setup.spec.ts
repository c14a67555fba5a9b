// scripts/lib/setup.sh, with a stand-in for cargo.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "@playwright/test";

/** Sets Trunk up with a cargo that succeeds if the shell test `compiles` does. */
function needTrunk(compiles: string) {
  const folder = test.info().outputPath("bin");
  mkdirSync(folder, { recursive: true });
  const program = (name: string, body: string) => writeFileSync(join(folder, name), `#!/usr/bin/env bash\n${body}\n`, { mode: 0o755 });
  const log = join(folder, "log");
  program("trunk", "echo trunk 0.1.0");
  program("cargo", `[[ $* == "install trunk "*--locked* ]] && echo "$CFLAGS" >>'${log}' && ${compiles}`);
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH, XDG_CACHE_HOME: folder, CFLAGS: "-O1" };
  const script = 'source scripts/lib/setup.sh; need_trunk; echo "$CFLAGS"';
  // A bash whose input is a socket may read .bashrc, which would put the real cargo first.
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script], { env, encoding: "utf8" });
  return { status, stderr, flagsAfter: stdout.trim(), attempts: readFileSync(log, "utf8").trim().split("\n") };
}

test("Trunk is built once where its locked libdeflate compiles", () => {
  expect(needTrunk("true")).toMatchObject({ status: 0, attempts: ["-O1"] });
});

test("Trunk is built again with a flag where the C compiler has no evex512", () => {
  const outcome = needTrunk("[[ $CFLAGS == *-D__EVEX512__* ]]");
  expect(outcome).toMatchObject({ status: 0, attempts: ["-O1", "-O1 -D__EVEX512__"], flagsAfter: "-O1" });
});

test("the set-up stops, and says what to do, when Trunk cannot be built at all", () => {
  expect(needTrunk("false")).toMatchObject({ status: 1, stderr: expect.stringContaining("please put Trunk") });
});
