// Which file scripts/lib/server.js answers with, on either kind of system.
import { posix, win32 } from "node:path";
import { expect, test } from "@playwright/test";
import { locate } from "../scripts/lib/server.js";

const COURSE = [{ prefix: "/course/foata/", folder: "dist" }];
const ROOT = [{ prefix: "/", folder: "dist" }];

for (const [name, system] of Object.entries({ Unix: posix, Windows: win32 })) {
  test(`on ${name} the server finds the files of its folders`, () => {
    const found = (url: string, mounts: typeof ROOT) => locate(url, mounts, system)?.split(system.sep);
    expect(found("/", ROOT)).toEqual(["dist", "index.html"]);
    expect(found("/course/foata/?x=1", COURSE)).toEqual(["dist", "index.html"]);
    expect(found("/course/foata/a%20b/c.js", COURSE)).toEqual(["dist", "a b", "c.js"]);
    expect(found("/course/other/", COURSE)).toBeUndefined();
  });

  test(`on ${name} the server never leaves its folders`, () => {
    for (const way of ["../x", "%2e%2e/x", "..%2fx", "a/..%2f..%2fx", "..\\x", "..%5cx", "a%5c..%5c..%5cx", "C:%5cx", "C:/x"]) {
      expect(locate(`/course/foata/${way}`, COURSE, system), way).toBeUndefined();
      expect([undefined, system.join("dist", "x")], way).toContain(locate(`/${way}`, ROOT, system));
    }
    expect(locate("/course../x", [{ prefix: "/course", folder: "dist" }], system)).toBeUndefined();
  });
}
