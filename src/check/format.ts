import type { ValueName, ValuesJson } from "../claim/values.js";
import type { InstanceData } from "../model/data.js";

/** The versions of the format that `check` reads. Version 3 is written, unless a claim needs version 4. */
export const FORMATS = [
  "dualfit-certificate/1",
  "dualfit-certificate/2",
  "dualfit-certificate/3",
  "dualfit-certificate/4",
] as const;

/** What to tell someone whose file is no certificate. */
export const HOW_TO_CERTIFY = "certificates are written by dualfit verify FILE --certificate OUT";

/** A tree is its nodes' items in preorder, with null for a leaf. */
export type TreeData = readonly (string | null)[];

/** The positive dual values of a tree's nodes, by their positions in its list. */
export type DualData = readonly { readonly node: number; readonly y: string }[];

/** A strategy by parts. Only in `strategy` does a part say which element, if any, `forced` its item. */
export interface PartsData {
  /** Positions in `list`, as in `after`, which has one entry for each possible state of `item`. */
  readonly start: readonly number[];
  readonly list: readonly {
    readonly item: string;
    readonly forced?: string | null;
    readonly after: readonly (readonly number[])[];
  }[];
}

/** Prices on elements, their sum, and a lower bound that they prove. */
export interface PricesData {
  readonly elements: readonly { readonly element: string; readonly price: string }[];
  readonly total: string;
  readonly bound: string;
}

/** Bounds on R₁ or R_E. Unless it is 1, the lower one is attained by `item` at the partial assignment `at`. */
export interface RatioData {
  readonly lower: string;
  readonly upper: string;
  readonly item: string | null;
  readonly at: string | null;
}

/** The keys of a certificate's `bounds`. Bounds on R₁ and R_E are in `ratios`. */
export const BOUNDED = ["optimalCost", "ipI"] as const;

/** The values that need no witness, and that the checker works out only if the certificate lists them: in version 2, and now. */
export const ENUMERABLE_2 = ["alpha", "offlineCost", "minGain"] as const;
export const ENUMERABLE = [...ENUMERABLE_2, "gainUnit", "worstRatio"] as const;

/** The bounds as a certificate states them. */
export type BoundsJson = Record<(typeof BOUNDED)[number], { readonly lower: string; readonly upper: string } | null>;

/** `docs/certificates.md` describes each key. */
export interface Certificate {
  readonly format: (typeof FORMATS)[number];
  readonly instance: InstanceData;
  readonly ties: "first" | "last";
  readonly values: Omit<ValuesJson, "ruleLoad"> & Partial<Pick<ValuesJson, "ruleLoad">>;
  readonly bounds: BoundsJson;
  readonly atLeast: { readonly R1: string; readonly RE: string } | null;
  readonly ratios: { readonly R1: RatioData; readonly RE: RatioData } | null;
  readonly claims: readonly { readonly claim: string; readonly status: "holds" | "fails" }[];
  readonly greedy: TreeData | null;
  readonly Y: DualData | null;
  readonly parts: PartsData | null;
  readonly prices: PricesData | null;
  readonly solved: readonly string[];
  readonly strategy: PartsData | null;
  readonly cover: readonly string[] | null;
  readonly dualGreedy: { readonly tree: TreeData; readonly y: DualData } | null;
  readonly rule: { readonly tree: TreeData; readonly y: DualData | null } | null;
  readonly enumerated: readonly (typeof ENUMERABLE)[number][];
  readonly optimal: TreeData | null;
  readonly order: readonly string[] | null;
  readonly idle: readonly string[];
  readonly lpI: readonly { readonly w: string; readonly z: string }[] | null;
  readonly lpII: readonly { readonly a: string; readonly S: readonly string[]; readonly y: string }[] | null;
  readonly integerPoint: readonly string[] | null;
}

/** A certificate as it is read: nothing in it is known to be what it should be. */
export type UncheckedCertificate = Readonly<Record<keyof Certificate, unknown>>;

// The lists below are the formats themselves. They stay as they are when dualfit gains a value or a statement.

/** The keys of version 1. */
// biome-ignore format: one list
export const KEYS_1 = [
  "format", "instance", "ties", "values", "atLeast", "claims", "greedy", "Y", "optimal", "lpI", "lpII",
] as const;

/** The keys that version 2 adds, with what their absence from version 1 means. */
export const ADDED_IN_2 = {
  bounds: { optimalCost: null, ipI: null },
  parts: null,
  prices: null,
  dualGreedy: null,
  rule: null,
  idle: [],
  enumerated: [],
  integerPoint: null,
} as const;

/** The same for version 3. */
export const ADDED_IN_3 = { ratios: null, solved: [], strategy: null, cover: null, order: null } as const;

/** The values that version 1 states. */
// biome-ignore format: one list
export const VALUES_1: readonly ValueName[] = [
  "n", "k", "Q", "g0", "R", "R1", "RE", "eta", "greedyCost", "qY", "maxLoad", "pathGap", "optimalCost", "lpI", "lpII",
];

/** The values that version 2 states. */
// biome-ignore format: one list
export const VALUES_2: readonly ValueName[] = [
  ...VALUES_1,
  "worstRatio", "dualGreedyCost", "dualGreedyBound", "alpha", "offlineCost", "ipI", "minGain", "ruleCost", "ruleBound",
];

/** The values that version 3 states. */
export const VALUES_3: readonly ValueName[] = [...VALUES_2, "nonAdaptiveCost", "gainUnit"];

/** The values that version 4 states. */
export const VALUES_4: readonly ValueName[] = [...VALUES_3, "ruleLoad"];

/** The statements that a certificate of any version must make wherever its witnesses decide them. */
export const REQUIRED_CLAIMS = ["lemma1", "strongDuality", "lemma2", "lemma3", "theorem1", "lemma4", "theorem2"];
