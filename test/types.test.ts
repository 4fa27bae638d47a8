import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { binOf } from "../scripts/project.js";

test("the programs in test/types compile against the built types, and each wrong use in them is an error", () => {
  const { status, stdout } = spawnSync(process.execPath, [binOf("typescript", "tsc"), "-p", "test/types"], {
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
