import { expect, test } from "vitest";
import { Replica } from "../../shared/model/replica.ts";
import { examplesIn } from "../smalltalk/smalltalk.ts";
import { hmiPackage } from "./hmi-package.ts";
import { Stage } from "./primitives/stage.ts";
import { ScriptHost } from "./runner/script-host.ts";
import { untouchedPage } from "./scripts.ts";

const host = new ScriptHost({ timeoutMs: 10_000, safeMode: false }, {});

function resultOf(script) {
  const attempt = host.begin({ script, user: "test", page: untouchedPage, firstFreeId: 1 });
  attempt.run();
  return attempt.finish().result;
}

test.each(examplesIn(hmiPackage(new Stage(new Replica()))))(
  "$method: $expression is $expected",
  ({ expression, expected }) => {
    expect(resultOf(expression)).toEqual({ ok: true, value: resultOf(expected).value });
  },
);
