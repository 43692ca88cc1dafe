import type { Values } from "../claim/values.js";
import { type Budget, OutOfReach } from "../exact/budget.js";
import { gcd, Rational, ZERO } from "../exact/rational.js";
import { completion } from "../model/assignment.js";
import { keptItems, withoutItems } from "../model/idle.js";
import type { Instance } from "../model/instance.js";
import { alphaOf } from "./alpha.js";
import type { Ties } from "./choice.js";
import type { CoverageElements } from "./elements.js";
import { coverageElements } from "./elements.js";
import { expectValue, listAt, objectWithKeys, reject } from "./entries.js";
import {
  type EnumeratedUtility,
  enumerateConstants,
  enumerateGainUnit,
  enumerateOfflineCost,
  enumerateOptimum,
  enumerateUtility,
  requireMonotoneSubmodular,
} from "./enumerate.js";
import { UtilityEvaluator } from "./evaluator.js";
import { fixedOrderCosts } from "./fixed-order.js";
import type { Certificate, UncheckedCertificate } from "./format.js";
import { GainRanges } from "./gains.js";
import { checkGreedyParts } from "./greedy-parts.js";
import type { Witnessed } from "./infer.js";
import { checkIntegerPoint, checkLpI, checkLpII } from "./lp.js";
import { checkCover, checkSolved, checkStrategyByParts } from "./optimum.js";
import { checkPrices, requireSureGoal } from "./prices.js";
import { checkRatios } from "./ratios.js";
import { checkDualGreedy, checkGreedy, checkStrategy, checkUserRule, largestLoad } from "./rules.js";
import { costOf, pathGapOf, qOf } from "./run.js";
import { enumerateWorstRatio, worstRatioLimit } from "./worst-ratio.js";

/** Works out, from the instance and the witnesses alone, every value that a certificate has a witness for. */
export class Checker {
  /** What has been established so far, for people. */
  readonly established: string[] = [];
  private readonly evaluator: UtilityEvaluator;
  /** g at one full assignment. The goal hypothesis is that all the others have it too. */
  private readonly scaledQ: bigint;
  readonly ties: Ties;
  private readonly idle: readonly number[];
  private table?: EnumeratedUtility;

  constructor(
    private readonly stated: UncheckedCertificate,
    private readonly instance: Instance,
    private readonly budget: Budget,
  ) {
    this.evaluator = new UtilityEvaluator(instance, coverageElements(instance));
    this.scaledQ = this.evaluator.scaledByDefinition(completion(instance.items, this.evaluator.b));
    this.ties =
      stated.ties === "first" || stated.ties === "last" ? stated.ties : reject("ties", 'expected "first" or "last"');
    this.idle = listAt("idle", stated.idle).map((name, i) => this.evaluator.itemNamed(`idle[${i}]`, name));
  }

  /** The order matters: all else rests on the hypotheses, of which greedy's run establishes the last. */
  witnessed(enumerable: Certificate["enumerated"]): Witnessed {
    const { evaluator, instance } = this;
    this.monotoneSubmodular();
    const { gainRanges, ...greedy } = this.greedy();
    const optimum = { below: this.lowerBound(), above: this.strategy() };
    this.idleItems();
    const sizes = { n: Rational.of(instance.items.length), k: Rational.of(instance.k) };
    const start = {
      Q: evaluator.unscaled(this.scaledQ),
      g0: evaluator.unscaled(evaluator.scaledValue()),
      R: gainRanges.greatest(),
    };
    const exact = { ...this.constants(gainRanges), ...this.optimum(), ...this.lps() };
    const others = { ...this.dualGreedy(), ...this.userRule(), ...this.fixedOrder() };
    const values = { ...sizes, ...greedy, ...exact, ...others, ...this.enumerated(enumerable, start.R), ...start };
    return { values, atLeast: gainRanges.ratios(), ratios: this.ratios(), optimum, integerValue: this.integerPoint() };
  }

  private monotoneSubmodular(): void {
    const enumerated = this.evaluator.small || !this.instance.utility.byConstruction;
    if (enumerated)
      requireMonotoneSubmodular(this.idle.length === 0 ? this.everywhere() : enumerateUtility(this.instance));
    const how = enumerated ? "enumerated" : "by its kind";
    this.established.push(`g is monotone and submodular (${how}), and every full assignment has utility Q`);
  }

  private greedy(): Values & { gainRanges: GainRanges } {
    const { stated, evaluator, ties } = this;
    const hasTree = stated.greedy !== null || stated.Y !== null;
    if (hasTree && stated.parts !== null) reject("parts", "greedy's run is given as a tree already");
    if (!hasTree && stated.parts === null) return { gainRanges: this.withoutGreedy() };
    const { runs, greatestLeftSide, gainRanges } = hasTree
      ? checkGreedy(stated.greedy, stated.Y, ties, evaluator, this.scaledQ)
      : checkGreedyParts(stated.parts, ties, evaluator);
    this.established.push(
      hasTree
        ? `the tree is Adaptive Greedy's with ties to the ${ties} item, and Y is equation (1)'s`
        : `each split is right, and the parts make up Adaptive Greedy's run with ties to the ${ties} item`,
      "R, greedyCost, qY, pathGap, and maxLoad over every constraint of LPII, so greedyCost / maxLoad ≤ optimum",
    );
    const maxLoad = largestLoad(this.instance.items, greatestLeftSide);
    return { greedyCost: costOf(runs), qY: qOf(runs), maxLoad, pathGap: pathGapOf(runs), gainRanges };
  }

  /** Bounds on the optimum can stand alone. Only the gains at ⋆ are then met. */
  private withoutGreedy(): GainRanges {
    const { evaluator, instance } = this;
    if (this.stated.prices === null && listAt("solved", this.stated.solved).length === 0) {
      reject("greedy", "expected greedy's tree, unless there are parts, prices or solved components");
    }
    requireSureGoal(instance, this.elementsFor(this.stated.prices === null ? "solved" : "prices"));
    const gainRanges = new GainRanges(instance);
    for (const j of evaluator.everyItem) gainRanges.record(j, evaluator.scaledGains(j));
    this.established.push("R, from the gains at the start; nothing about greedy, whose run is not given");
    return gainRanges;
  }

  private elementsFor(entry: string): CoverageElements {
    return this.evaluator.elements ?? reject(entry, "this proves nothing except for coverage with no cap that binds");
  }

  /** The optima of the solved components, plus what the prices prove for the others. */
  private lowerBound(): Rational {
    const { stated, evaluator, instance, budget } = this;
    let solved = { cost: ZERO, settled: new Set<number>() };
    if (listAt("solved", stated.solved).length > 0) {
      solved = checkSolved(stated.solved, evaluator, this.elementsFor("solved"), budget);
      this.established.push("the optimum of each solved component, by parts and forced items");
    }
    if (stated.prices === null) return solved.cost;
    this.established.push("the prices' bound is at most the optimum");
    return solved.cost.add(checkPrices(stated.prices, instance, this.elementsFor("prices"), solved.settled));
  }

  private strategy(): Rational | undefined {
    const { strategy, cover } = this.stated;
    if (strategy === null && cover === null) return undefined;
    if (strategy !== null && cover !== null) reject("cover", "a strategy is given by parts already");
    this.established.push("the strategy given always reaches the goal, so its expected cost is at least the optimum");
    if (cover !== null) return checkCover(cover, this.evaluator, this.elementsFor("cover"));
    return checkStrategyByParts(strategy, this.evaluator, this.elementsFor("strategy"));
  }

  private ratios(): Witnessed["ratios"] {
    if (this.stated.ratios === null) return undefined;
    this.established.push("lower and upper bounds on R1 and RE, from each item's neighbours");
    return checkRatios(this.stated.ratios, this.evaluator, this.elementsFor("ratios"), this.budget);
  }

  /** The items that gain nothing at ⋆. By submodularity they never gain. */
  private neverGaining(): number[] {
    return this.evaluator.everyItem.filter((j) => this.evaluator.scaledGains(j).every((gain) => gain === 0n));
  }

  private idleItems(): void {
    const { evaluator, idle } = this;
    if (idle.length === 0) return;
    const never = new Set(this.neverGaining());
    for (const [i, j] of idle.entries())
      if (!never.has(j)) reject(`idle[${i}]`, `${evaluator.nameOf(j)} gains at the start`);
    if (`${idle}` !== `${[...never]}`)
      reject("idle", "expected none or all of the items that never gain, in the instance's order");
    this.established.push("the idle items never gain, so no enumeration needs them");
  }

  private constants(gainRanges: GainRanges): Values {
    if (this.stated.atLeast === null) {
      const { R1, RE, eta } = enumerateConstants(this.everywhere(), this.scaledQ);
      this.established.push("R1, RE and eta, over all partial assignments");
      return { R1, RE, eta };
    }
    const stated = objectWithKeys("atLeast", this.stated.atLeast, ["R1", "RE"]);
    const { R1, RE } = gainRanges.ratios();
    expectValue("atLeast.R1", stated.R1, R1);
    expectValue("atLeast.RE", stated.RE, RE);
    this.established.push("lower bounds on R1 and RE, from the gains met");
    return {};
  }

  private optimum(): Values {
    if (this.stated.optimal === null) return {};
    const cost = checkStrategy("optimal", this.stated.optimal, this.evaluator, this.scaledQ);
    const optimum = enumerateOptimum(this.everywhere(), this.scaledQ);
    if (!cost.eq(optimum)) reject("optimal", `the tree costs ${cost}, but the optimum is ${optimum}`);
    this.established.push("optimalCost, by dynamic programming, and a tree that attains it");
    return { optimalCost: optimum };
  }

  private lps(): Values {
    const { stated, evaluator, scaledQ } = this;
    if (stated.lpI === null && stated.lpII === null) return {};
    const lpI = checkLpI(stated.lpI, this.everywhere(), scaledQ);
    const lpII = checkLpII(stated.lpII, this.everywhere().instance, evaluator.unscaled(scaledQ));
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
    return checkDualGreedy(this.stated.dualGreedy, this.ties, this.evaluator, this.scaledQ);
  }

  private userRule(): Values {
    if (this.stated.rule === null) return {};
    const values: Values = checkUserRule(this.stated.rule, this.evaluator, this.scaledQ);
    const shown = values.ruleBound
      ? "ruleCost, ruleBound and ruleLoad of the given tree and y"
      : "ruleCost of the given tree";
    this.established.push(`${shown}, but not which rule gave the tree`);
    return values;
  }

  private fixedOrder(): Values {
    const { stated, evaluator } = this;
    if (stated.order === null) return {};
    const order = listAt("order", stated.order).map((name, i) => evaluator.itemNamed(`order[${i}]`, name));
    if (`${order.toSorted((a, b) => a - b)}` !== `${evaluator.everyItem}`) reject("order", "expected every item, once");
    const [table, kept] = [this.everywhere(), keptItems(this.instance, this.idle)];
    const places = order.slice(0, kept.length).map((j) => kept.indexOf(j));
    if (places.includes(-1)) reject("order", "expected the idle items last");
    const { least, ofOrder } = fixedOrderCosts(table, this.scaledQ, places);
    if (!ofOrder.eq(least)) reject("order", `this order costs ${ofOrder}, but the best costs ${least}`);
    this.established.push("nonAdaptiveCost, by dynamic programming, and an order that attains it");
    return { nonAdaptiveCost: least };
  }

  private enumerated(enumerable: Certificate["enumerated"], R: Rational): Values {
    const { stated, evaluator, scaledQ } = this;
    const ways = {
      alpha: () => alphaOf(stated.dualGreedy, evaluator, scaledQ),
      offlineCost: () => enumerateOfflineCost(this.everywhere(), scaledQ),
      minGain: () => this.minGain(R),
      gainUnit: () => (R.sign === 0 ? null : this.gainUnit()),
      worstRatio: () => (R.sign === 0 ? null : this.worstRatio()),
    };
    const values: Values = {};
    for (const [i, listed] of listAt("enumerated", stated.enumerated).entries()) {
      const name = enumerable.find((other) => other === listed && !(other in values));
      if (!name) reject(`enumerated[${i}]`, `expected one of ${enumerable.join(", ")}, each at most once`);
      values[name] = ways[name]();
      this.established.push(`${name}, from its definition`);
    }
    return values;
  }

  /** A gain is a whole number of steps of 1/scale, so there is nothing to enumerate if none is above one step. */
  private minGain(R: Rational): Rational | null {
    if (R.sign === 0) return null;
    return R.eq(this.evaluator.unscaled(1n)) ? R : enumerateConstants(this.everywhere(), this.scaledQ).minGain;
  }

  /** It divides each gain at ⋆ and is a multiple of 1/scale, so there is nothing to enumerate if those two meet. */
  private gainUnit(): Rational {
    const { evaluator } = this;
    const divisor = evaluator.everyItem.flatMap((j) => evaluator.scaledGains(j)).reduce(gcd);
    return divisor === 1n ? evaluator.unscaled(1n) : enumerateGainUnit(this.everywhere());
  }

  private worstRatio(): Rational {
    const gaining = withoutItems(this.instance, this.neverGaining());
    const reason = worstRatioLimit(gaining.items);
    if (reason) throw new OutOfReach(`worstRatio is too large to check: ${reason}`);
    return enumerateWorstRatio(enumerateUtility(gaining), this.scaledQ, this.budget);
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
