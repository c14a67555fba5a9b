// Nothing that is shipped is too new for the oldest browsers, which package.json names.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import binaryen from "binaryen";
import { Linter } from "eslint";
import stylelint from "stylelint";

const { Features } = binaryen;

/** What all of them have beyond WebAssembly 1.0. */
const WASM_FEATURES = [
  Features.BulkMemory, Features.BulkMemoryOpt, Features.CallIndirectOverlong, Features.Multivalue,
  Features.MutableGlobals, Features.NontrappingFPToInt, Features.ReferenceTypes, Features.SignExt,
];
/** Safari 16.0 has only part of the next edition. */
const ECMASCRIPT = 2021;

const built = (extension: string) => readdirSync("dist").filter((name) => name.endsWith(extension)).map((name) => `dist/${name}`);

/** wasm-opt will not do, as it allows whatever a module declares. */
function needsOnly(features: number[], file: string): boolean {
  const module = binaryen.readBinary(readFileSync(file));
  module.setFeatures(features.reduce((all, feature) => all | feature));
  const isValid = Boolean(module.validate());
  module.dispose();
  return isValid;
}

function complaints(script: string): string[] {
  // Lookbehind is older than that edition, but came to Safari in 16.4.
  const rules: Linter.RulesRecord = { "no-restricted-syntax": ["error", "Literal[regex.pattern=/\\(\\?<[=!]/]"] };
  return new Linter().verify(script, { languageOptions: { ecmaVersion: ECMASCRIPT }, rules }).map(({ message }) => message);
}

test("the WebAssembly uses no newer feature", () => {
  expect(built(".wasm")).toHaveLength(2);
  for (const file of built(".wasm")) expect(needsOnly(WASM_FEATURES, file), file).toBe(true);
});

test("the JavaScript uses no newer syntax", () => {
  expect(built(".js").length).toBeGreaterThanOrEqual(2);
  for (const script of built(".js")) expect(complaints(readFileSync(script, "utf8")), script).toEqual([]);
  for (const newer of ["class A { static {} }", "/(?<=a)b/"]) expect(complaints(newer), newer).toHaveLength(1);
});

test("stylelint refuses newer CSS", async () => {
  const isRefused = async (code: string) => (await stylelint.lint({ code, codeFilename: "web/sample.css" })).errored;
  expect(await isRefused("a:hover { color: var(--ink); }")).toBe(false);
  for (const newer of [
    "a { --ink: light-dark(#000, #fff); }",
    "a { color: color-mix(in srgb, red 30%, blue); }",
    "a:has(b) { color: red; }",
    "a { & b { color: red; } }",
    "@media (width < 700px) { a { color: red; } }",
    "@container (min-width: 300px) { a { color: red; } }",
    "a { height: 100dvh; }",
    "a { zoom: 2; }",
    "a { rx: 2px; }",
    "a { user-select: none; }",
    "a { text-decoration: underline dotted; }",
  ]) {
    expect(await isRefused(newer), newer).toBe(true);
  }
});
