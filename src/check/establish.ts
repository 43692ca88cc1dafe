import type { Values } from "../claim/values.js";
import { Rational } from "../exact/rational.js";
import { completion } from "../model/assignment.js";
import { withoutItems } from "../model/idle.js";
import type { Instance } from "../model/instance.js";
import { alphaOf } from "./alpha.js";
import type { Ties } from "./choice.js";
import { separateElements } from "./elements.js";
import { expectValue, listAt, objectWithKeys, reject } from "./entries.js";
import {
  type EnumeratedUtility,
  enumerateConstants,
  enumerateOfflineCost,
  enumerateOptimum,
  enumerateUtility,
  requireMonotoneSubmodular,
} from "./enumerate.js";
import { UtilityEvaluator } from "./evaluator.js";
import { ENUMERABLE, type UncheckedCertificate } from "./format.js";
import { GainsMet } from "./gains.js";
import type { Witnessed } from "./infer.js";
import { checkIntegerPoint, checkLpI, checkLpII } from "./lp.js";
import { checkParts } from "./parts.js";
import { checkPrices, requireSureGoal } from "./prices.js";
import { checkDualGreedy, checkGreedy, checkStrategy, checkUserRule, largestLoad } from "./rules.js";
import { costOf, pathGapOf, qOf } from "./run.js";

/** Works out, from the instance and the witnesses alone, every value that a certificate has a witness for. */
export class Checker {
  /** What has been established so far, for people. */
  readonly established: string[] = [];
  private readonly at: UtilityEvaluator;
  /** g at one full assignment. The goal hypothesis is that all the others have it too. */
  private readonly scaledQ: bigint;
  private readonly ties: Ties;
  private readonly idle: readonly number[];
  private table?: EnumeratedUtility;

  constructor(
    private readonly stated: UncheckedCertificate,
    private readonly instance: Instance,
  ) {
    this.at = new UtilityEvaluator(instance, separateElements(instance));
    this.scaledQ = this.at.scaledByDefinition(completion(instance.items, this.at.b));
    this.ties =
      stated.ties === "first" || stated.ties === "last" ? stated.ties : reject("ties", 'expected "first" or "last"');
    this.idle = listAt("idle", stated.idle).map((name, i) => this.at.itemNamed(`idle[${i}]`, name));
  }

  /** The order matters: all else rests on the hypotheses, of which greedy's run establishes the last. */
  witnessed(): Witnessed {
    const { at, instance } = this;
    this.monotoneSubmodular();
    const { gainsMet, ...greedy } = this.greedy();
    const priceBound = this.prices();
    this.idleItems();
    const sizes = { n: Rational.of(instance.items.length), k: Rational.of(instance.k) };
    const start = { Q: at.unscaled(this.scaledQ), g0: at.unscaled(at.scaledValue()), R: gainsMet.greatest() };
    const exact = { ...this.constants(gainsMet), ...this.optimum(), ...this.lps() };
    const others = { ...this.dualGreedy(), ...this.userRule(), ...this.enumerated(start.R) };
    const values = { ...sizes, ...greedy, ...exact, ...others, ...start };
    return { values, atLeast: gainsMet.ratios(), priceBound, integerValue: this.integerPoint() };
  }

  private monotoneSubmodular(): void {
    const enumerated = this.at.small || !this.instance.utility.byConstruction;
    if (enumerated)
      requireMonotoneSubmodular(this.idle.length === 0 ? this.everywhere() : enumerateUtility(this.instance));
    const how = enumerated ? "enumerated" : "by its kind";
    this.established.push(`g is monotone and submodular (${how}), and every full assignment has utility Q`);
  }

  private greedy(): Values & { gainsMet: GainsMet } {
    const { stated, at, ties } = this;
    const hasTree = stated.greedy !== null || stated.Y !== null;
    if (hasTree && stated.parts !== null) reject("parts", "greedy's run is given as a tree already");
    if (!hasTree && stated.parts === null) return { gainsMet: this.withoutGreedy() };
    const { runs, greatestLeftSide, gainsMet } = hasTree
      ? checkGreedy(stated.greedy, stated.Y, ties, at, this.scaledQ)
      : checkParts(stated.parts, ties, at);
    this.established.push(
      hasTree
        ? `the tree is Adaptive Greedy's with ties to the ${ties} item, and Y is equation (1)'s`
        : `each split is right, and the parts make up Adaptive Greedy's run with ties to the ${ties} item`,
      "R, greedyCost, qY, pathGap, and maxLoad over every constraint of LPII, so greedyCost / maxLoad ≤ optimum",
    );
    const maxLoad = largestLoad(this.instance.items, greatestLeftSide);
    return { greedyCost: costOf(runs), qY: qOf(runs), maxLoad, pathGap: pathGapOf(runs), gainsMet };
  }

  /** Prices can stand alone. Only the gains at ⋆ are then met. */
  private withoutGreedy(): GainsMet {
    const { at, instance } = this;
    if (this.stated.prices === null) reject("greedy", "expected greedy's tree, unless there are parts or prices");
    if (at.elements) requireSureGoal(instance, at.elements);
    const gainsMet = new GainsMet(instance);
    for (const j of at.everyItem) gainsMet.meet(j, at.scaledGains(j));
    this.established.push("R, from the gains at the start; nothing about greedy, whose run is not given");
    return gainsMet;
  }

  private prices(): Rational | undefined {
    if (this.stated.prices === null) return undefined;
    this.established.push("the prices' bound is at most the optimum");
    return checkPrices(this.stated.prices, this.instance, this.at.elements);
  }

  /** The idle items, if any are listed, are those that gain nothing at ⋆. By submodularity they never gain. */
  private idleItems(): void {
    const { at, idle } = this;
    if (idle.length === 0) return;
    const gains = (j: number): boolean => at.scaledGains(j).some((gain) => gain > 0n);
    for (const [i, j] of idle.entries()) if (gains(j)) reject(`idle[${i}]`, `${at.nameOf(j)} gains at the start`);
    if (`${idle}` !== `${at.everyItem.filter((j) => !gains(j))}`) {
      reject("idle", "expected none or all of the items that never gain, in the instance's order");
    }
    this.established.push("the idle items never gain, so no enumeration needs them");
  }

  private constants(gainsMet: GainsMet): Values {
    if (this.stated.atLeast === null) {
      const { R1, RE, eta } = enumerateConstants(this.everywhere(), this.scaledQ);
      this.established.push("R1, RE and eta, over all partial assignments");
      return { R1, RE, eta };
    }
    const stated = objectWithKeys("atLeast", this.stated.atLeast, ["R1", "RE"]);
    const { R1, RE } = gainsMet.ratios();
    expectValue("atLeast.R1", stated.R1, R1);
    expectValue("atLeast.RE", stated.RE, RE);
    this.established.push("lower bounds on R1 and RE, from the gains met");
    return {};
  }

  private optimum(): Values {
    if (this.stated.optimal === null) return {};
    const cost = checkStrategy("optimal", this.stated.optimal, this.at, this.scaledQ);
    const optimum = enumerateOptimum(this.everywhere(), this.scaledQ);
    if (!cost.eq(optimum)) reject("optimal", `the tree costs ${cost}, but the optimum is ${optimum}`);
    this.established.push("optimalCost, by dynamic programming, and a tree that attains it");
    return { optimalCost: optimum };
  }

  private lps(): Values {
    const { stated, at, scaledQ } = this;
    if (stated.lpI === null && stated.lpII === null) return {};
    const lpI = checkLpI(stated.lpI, this.everywhere(), scaledQ);
    const lpII = checkLpII(stated.lpII, this.everywhere().instance, at.unscaled(scaledQ));
    if (!lpI.eq(lpII)) reject("lpI", `z has value ${lpI} but y has ${lpII}: one is not optimal`);
    this.established.push("lpI and lpII: z and y are feasible in every row and have one value, so both are optimal");
    return { lpI, lpII };
  }

  private dualGreedy(): Values {
    if (this.stated.dualGreedy === null) return {};
    this.established.push(
      "the second tree is Adaptive Dual Greedy's, its y is feasible, and each item that it buys is tight",
      "dualGreedyCost, and dualGreedyBound, which is at most the optimum",
    );
    return checkDualGreedy(this.stated.dualGreedy, this.ties, this.at, this.scaledQ);
  }

  private userRule(): Values {
    if (this.stated.rule === null) return {};
    const values: Values = checkUserRule(this.stated.rule, this.at, this.scaledQ);
    const shown = values.ruleBound ? "ruleCost and ruleBound of the given tree and y" : "ruleCost of the given tree";
    this.established.push(`${shown}, but not which rule gave the tree`);
    return values;
  }

  private enumerated(R: Rational): Values {
    const { stated, at, scaledQ } = this;
    const ways = {
      alpha: () => alphaOf(stated.dualGreedy, at, scaledQ),
      offlineCost: () => enumerateOfflineCost(this.everywhere(), scaledQ),
      minGain: () => this.minGain(R),
    };
    const values: Values = {};
    for (const [i, listed] of listAt("enumerated", stated.enumerated).entries()) {
      const name = ENUMERABLE.find((other) => other === listed && !(other in values));
      if (!name) reject(`enumerated[${i}]`, `expected one of ${ENUMERABLE.join(", ")}, each at most once`);
      values[name] = ways[name]();
      this.established.push(`${name}, from its definition`);
    }
    return values;
  }

  /** A gain is a whole number of steps of 1/scale, so there is nothing to enumerate if none is above one step. */
  private minGain(R: Rational): Rational | null {
    if (R.sign === 0) return null;
    return R.eq(this.at.unscaled(1n)) ? R : enumerateConstants(this.everywhere(), this.scaledQ).minGain;
  }

  private integerPoint(): Rational | undefined {
    if (this.stated.integerPoint === null) return undefined;
    this.established.push("the 0/1 point is feasible in every row of LPI, so ipI is at most its value");
    return checkIntegerPoint(this.stated.integerPoint, this.everywhere(), this.scaledQ);
  }

  /** g at every partial assignment of the items that are not idle. */
  private everywhere(): EnumeratedUtility {
    this.table ??= enumerateUtility(withoutItems(this.instance, this.idle));
    return this.table;
  }
}
