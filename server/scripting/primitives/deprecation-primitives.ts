import { Refusal } from "../../../shared/refusal.ts";
import { deprecationAdviceIn } from "../../../shared/syntax/deprecation.ts";
import { type CallSite, currentCallSite } from "../../smalltalk/deprecation/call-site.ts";
import { notesOn, rewriteCaller, type Verdict } from "../../smalltalk/deprecation/caller-rewrites.ts";
import { Rule } from "../../smalltalk/deprecation/rule.ts";
import type { Method } from "../../smalltalk/runtime/method.ts";
import { fromText, isText, nil, type PrimitiveTable, type Slots, toText } from "../../smalltalk/smalltalk.ts";
import type { Transaction } from "../runner/transaction.ts";
import type { Stage } from "./stage.ts";

const mostRulesKept = 1000;

/** Of one script's calls that give the same advice, the first ones are all looked at, and then a share. */
const sampling = { after: 1000, share: 0.01 };

export function primitives(stage: Stage): PrimitiveTable {
  const sites = new WeakMap<object, CallSite>();
  const callCounts = new WeakMap<Transaction, Map<string, number>>();
  const rules = new Map<string, Rule | string>();

  /** A rule, or what is wrong with it. Each is read once, however often its method is called. */
  function ruleOf(...parts: ConstructorParameters<typeof Rule>): Rule | string {
    const key = parts.join("\0");
    if (rules.size > mostRulesKept) rules.clear();
    try {
      if (!rules.has(key)) rules.set(key, new Rule(...parts));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      rules.set(key, thrown.message);
    }
    return rules.get(key) as Rule | string;
  }

  function verdictOn(site: CallSite | undefined, pattern: string, replacement: string): Verdict {
    if (!site?.callee) return false;
    const { callee, caller, offset } = site;
    const rule = ruleOf(callee.selector, pattern, replacement);
    if (typeof rule === "string") return rule;
    if (!caller || offset === undefined || caller.name === callee.name) return false;
    return rewriteCaller(caller, offset, rule);
  }

  return {
    "deprecation.isRoutine": ({ _explanation }: Slots<"explanation">) => {
      const counts = callCounts.get(stage.transaction) ?? new Map<string, number>();
      const advice = isText(_explanation) ? toText(_explanation) : "";
      const count = (counts.get(advice) ?? 0) + 1;
      callCounts.set(stage.transaction, counts.set(advice, count));
      // By chance, since a fixed stride could miss a caller every time.
      return count > sampling.after && Math.random() > sampling.share;
    },
    "deprecation.locate": (self: Slots<"methodName" | "callerName">) => {
      const site = currentCallSite();
      sites.set(self, site);
      self._methodName = site.callee ? fromText(site.callee.name) : nil;
      self._callerName = site.caller ? fromText(site.caller.name) : nil;
    },
    "deprecation.rewrite": (self: object, pattern, replacement) => {
      const verdict = verdictOn(sites.get(self), toText(pattern), toText(replacement));
      return typeof verdict === "string" ? fromText(verdict) : verdict;
    },
    "deprecation.takeNews": (self: object) => {
      const site = sites.get(self);
      if (!site) return true;
      const { transaction } = stage;
      // A preview's Transcript reaches no one else, so it must not use up a method's one report.
      const caller = transaction.isPreview ? undefined : site.caller?.home?.methodAt(site.caller.selector);
      const { reported } = notesOn(caller ?? transaction);
      const name = site.callee?.name ?? "";
      const isNews = !reported.has(name);
      reported.add(name);
      return isNews;
    },
    "deprecation.isInMethod": ({ definition }: Method) =>
      deprecationAdviceIn(definition.source) !== undefined,
  };
}
