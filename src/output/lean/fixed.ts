import definitions from "../../../proofs/lean/Dualfit/Definitions.lean";
import arithmetic from "../../../proofs/lean/Export/Arithmetic.lean";
import opening from "../../../proofs/lean/Export/Opening.lean";
import optimum from "../../../proofs/lean/Export/Optimum.lean";

/** In an export, what a file imports stands above it. */
const withoutImports = (text: string): string => text.replace(/^import .*\n/gm, "").trim();

/**
 * The sections that open every export. A referee may skip most of this text after comparing its digest with the one
 * in `docs/lean.md`, so nothing in it may depend on the instance.
 */
export const FIXED_SECTIONS: readonly string[] = [opening, arithmetic, definitions, optimum].map(withoutImports);
