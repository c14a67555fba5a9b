// Ends the report with one line that counts both outcomes.
import type { Reporter, Suite } from "@playwright/test/reporter";

export default class Tally implements Reporter {
  private suite?: Suite;

  onBegin(_: unknown, suite: Suite) {
    this.suite = suite;
  }

  async onExit() {
    const tests = this.suite?.allTests() ?? [];
    const passed = tests.filter((test) => test.outcome() === "expected").length;
    console.log(`${passed} passed, ${tests.length - passed} failed`);
  }
}
