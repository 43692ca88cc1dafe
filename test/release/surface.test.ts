// What users' programs rely on. These lists may grow; taking anything out of one breaks a promise.
import { describe, expect, it } from "vitest";
import { PRESETS } from "../../src/claim/presets.js";
import { makeProgram } from "../../src/cli/flags/program.js";
import { casePath, example, read } from "../support/cases.js";
import { dualfit, piped } from "../support/cli.js";

const words = (text) => text.trim().split(/\s+/);
const expectKeys = (object, text) => expect(Object.keys(object).sort()).toEqual(words(text).sort());
const json = async (...command) => (await dualfit(...command, "--json")).json;
const VALUES = `n k Q g0 R R1 RE eta greedyCost qY maxLoad pathGap optimalCost lpI lpII worstRatio dualGreedyCost
  dualGreedyBound alpha offlineCost ipI minGain ruleCost ruleBound nonAdaptiveCost gainUnit ruleLoad`;

it("the exports", async () => {
  expect(Object.keys(await import("../../dist/index.js")).sort()).toEqual(
    words("InputError OutOfReach Rational certify check generate parseInstance search sweep verify"),
  );
  expectKeys(JSON.parse(read("package.json")).exports, ". ./browser ./schema.json ./package.json");
});

it("the commands, their flags and the flags' choices", () => {
  const flag = ({ short, long, argChoices }) => [short, long, argChoices].filter(Boolean).join(":");
  const commands = makeProgram(() => {}).commands.map((command) => [command.name(), command.options.map(flag)]);
  const input = `--input-format:json,yaml,csv,tsv,orlib,rail,steiner,coursera,hgr,fimi,matrix,dimacs,pla,ds
    --goal:attainable --p --separator --transpose`;
  const family = "--family:coverage,attainable,additive,threshold,cdnf,table,mixed,trap,boolean";
  const sorted = (text) => words(text).sort();
  expect(Object.fromEntries(commands.map(([name, flags]) => [name, flags.sort()]))).toEqual({
    verify: sorted(`${input} --json --no-lp --solver:auto,glpk,highs,js --path:auto,definition,structure
      --ties:first,last --force --claim --all-costs --compare --tree --certificate --report --time-limit --max-nodes
      --optimum --rule --exact --list:item,constraint,node,realization --no-shrink`),
    check: ["--exact", "--json"],
    export: sorted(`${input} --lp:I,II --format:lp,mps,vipr,lean --integer --claim --ties:first,last -o:--output`),
    generate: sorted(`${family} --n --k --seed --costs:unit --p --member --elements -o:--output`),
    sweep:
      sorted(`${family} --n --k --count --seed --no-lp --audit --path:auto,definition,structure --claim --jobs --shard
      --out --json --costs:unit --p --exhaustive --elements --objective --rule --no-shrink`),
    merge: ["--json", "--no-shrink", "--out"],
    search: sorted(
      `${family} ${input} --n --k --costs:unit --claim --objective --seed --seconds --steps --maximize --out --json --rule --from --no-shrink`,
    ),
    teach: sorted(`${input} -o:--output`),
  });
});

it("the presets", () => {
  expect(PRESETS.map(({ name }) => name)).toEqual(
    words(`greedyReachesGoal neighborProperty greedyFeasible lemma1 strongDuality ratesNeverFall telescoping nodeIdentity
      lemma2 gainsNeverRise greedyChoice wolsey lemma3 theorem1 equation6 equations7and8 lemma4 theorem2 integerBound
      guarantee chain wolseyIp dualGreedyFeasible dualGreedyTight dualGreedyRatio dualGreedyBelowOptimum
      offlineBelowOptimum offlineBelowIp lpBelowIp ipBelowOptimum ruleBelowOptimum optimumBelowRule re-at-most-r1-if-even
      r1-at-most-q-over-eta coverage-bound eta-bound-squared
      eta-bound harmonic-bound r1-bound lemma4-without-k lemma2-pointwise re-at-most-r1 lp-is-tight greedy-is-optimal`),
  );
});

describe("the JSON keys of", () => {
  it("verify", async () => {
    const always = "verdict format path values claims details attained notComputed";
    const small = await json("verify", example("sensors.yaml"));
    expectKeys(small, `${always} guarantee lpMethod bounds warnings`);
    expectKeys(small.values, VALUES);
    expectKeys(small.details.lemma3, "left relation right where");
    expectKeys(small.attained, "R R1 RE eta maxLoad");
    expectKeys(small.attained.R1, "item state at");
    expectKeys(small.guarantee, "lower upper");
    expectKeys(small.bounds.optimalCost, "lower upper");
    const listed = await json("verify", example("coin.json"), "--list", "item", "--list", "node");
    expectKeys(listed.places, "item node");
    expectKeys(listed.places.item[0], "item cost states leastProbability itemR1 itemRE load");
    const onePath = await json("verify", example("harmonic.json"), "--all-costs");
    expectKeys(onePath, `${always} guarantee lpMethod bounds cover warnings`);
    expectKeys(onePath.attained.worstRatio, "costs");
    const large = await json("verify", casePath("additive-20", "large"));
    expectKeys(large, `${always} atLeast guarantee bounds warnings`);
    expectKeys(large.atLeast, "R1 RE");
    expectKeys(large.details.lemma1, "reason");
    const forced = await json("verify", example("not-submodular.json"), "--force");
    expectKeys(forced, `${always} lpMethod broken witnesses firstFailure bounds warnings`);
    expectKeys(forced.witnesses[0], "hypothesis item state assignments values message");
  });

  it("an error", async () => {
    const failed = await json("verify", "no-such-file");
    expectKeys(failed, "verdict errors");
    expectKeys(failed.errors[0], "where message");
  });

  it("a certificate, and check", async () => {
    const text = read("proofs/examples/coin.certificate.json");
    expectKeys(
      JSON.parse(text),
      `format instance ties values atLeast claims greedy Y optimal lpI lpII
       bounds enumerated idle parts prices dualGreedy integerPoint rule ratios solved strategy cover order`,
    );
    expectKeys(
      (await piped(text, "check", "-", "--json")).json,
      "verdict digest established values bounds claims warnings",
    );
    const rejected = (await piped(text.replace('"first"', "0"), "check", "-", "--json")).json;
    expectKeys(rejected, "verdict rejection");
    expectKeys(rejected.rejection, "entry reason");
  });

  it("sweep", async () => {
    const summary = await json("sweep", "--count", 5, "--no-lp");
    expectKeys(summary, "verdict count invalid settings claims");
    expectKeys(summary.settings, "families n k count seed lp audit path claims");
    expectKeys(summary.claims.lemma3, "holds fails skipped undecided tightest");
    expectKeys(summary.claims.lemma3.tightest, "index family n k seed margin replay");
  });

  it("search", async () => {
    const hit = await json("search", "--claim", "r1-bound");
    expectKeys(hit, "verdict claim seed steps counts replay counterexample");
    expectKeys(hit.counterexample, "instance values left relation right original hangsOnTie shrinkingStopped");
    const miss = await json("search", "--claim", "theorem1", "--steps", 30);
    expectKeys(miss, "verdict claim seed steps counts replay note closest");
    expectKeys(miss.closest, "instance values left relation right");
  });
});
