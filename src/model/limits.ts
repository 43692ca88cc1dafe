/** Limits on input, and the sizes past which a step is not tried. `docs/limits.md` explains each. */
export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  yamlBytes: 2 * 2 ** 20,
  certificateBytes: 128 * 2 ** 20,
  certificateDigits: 20_000,
  linkBytes: 256 * 2 ** 10,
  nesting: 32,
  /** Entries of an instance, once YAML aliases are expanded. */
  entries: 3_000_000,
  items: 100_000,
  states: 1000,
  tableStates: 10,
  /** Digits of the common denominator of a utility's numbers. */
  denominatorDigits: 10_000,
  claimLength: 1000,
  /** Literals looked at while comparing a CNF with a DNF. */
  agreementWork: 200_000_000,
  /** Pairs (S, a) up to which `verify` chooses the by-definition path, and up to which it can take it. */
  definitionByDefault: 1500,
  definition: 300_000,
  /** Pairs (S, a) that the teaching page shows. */
  lesson: 4096,
  /** Pairs (S, a) for javascript-lp-solver, which cannot be interrupted. */
  jsSolver: 1500,
  /** Pairs (S, a), and variables z, for row generation and export. */
  lpRows: 2 ** 24,
  lpColumns: 30_000,
  /** Seconds that the LPs may take when no solver was asked for. */
  lpSeconds: 300,
  /** Partial assignments that are enumerated, and that a function utility is asked for. */
  assignments: 5_000_000,
  functionCalls: 2_000_000,
  /** Nodes of greedy's tree, leaves included. */
  treeNodes: 5_000_000,
  /** Full assignments up to which greedy's tree is walked node by node, with no search for parts. */
  plainWalk: 1024,
  /** Parts that are remembered, and the items in them all. */
  parts: 150_000,
  partItems: 5_000_000,
  /** Steps in the search for the optimum by parts: by default, and when it is asked for. A step is one item's element. */
  optimumByDefault: 400_000,
  optimum: 250_000_000,
  /** Steps for a good strategy by parts, and for R₁ and R_E from the items' neighbours. */
  strategy: 50_000_000,
  neighbours: 5_000_000,
  /** The gains and loads that the forks of one path may keep in memory, for each node that a tree may have. */
  heldPerNode: 6,
  /** The memory that one computation may fill with numbers of more than 512 bits. */
  longNumberBytes: 400 * 2 ** 20,
  /** Leaves up to which a certificate or a report has greedy's tree, where it could have parts. */
  shownLeaves: 2048,
  /** For claims about places: tree nodes × items, and the constraints or realizations that are taken one by one. */
  placeGains: 2_000_000,
  places: 250_000,
  /** Nodes × depth of dual greedy's tree, for α. */
  alpha: 200_000_000,
  /** Pairs (S, a) up to which the audit includes Wolsey's IP unasked. */
  wolseyIpByDefault: 300_000,
  /** Tree nodes × items for the audit of proof steps: by default, and when one is asked for by name. */
  auditByDefault: 30_000,
  audit: 2_000_000,
} as const;

/** A count for a message: in full while it can be read, else as a power of ten. */
export function formatCount(count: bigint | number): string {
  const digits = BigInt(count).toString();
  if (digits.length > 15) return `about 10^${digits.length - 1}`;
  return digits.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The reason given when `count` of something is past `limit`. */
export const tooMany = (count: bigint | number, things: string, limit: number): string =>
  `${formatCount(count)} ${things}; the limit is ${formatCount(limit)}`;
