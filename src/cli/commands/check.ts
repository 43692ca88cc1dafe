import { type CheckResult, checkCertificate } from "../../check/check.js";
import { parseStoredClaim } from "../../claim/parse.js";
import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { loadCertificate } from "../../io/load.js";
import { printable } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { painter } from "../../output/screen/paint.js";
import { shortened, withDecimal } from "../../output/text/number.js";
import { fromFile, titleOf } from "../files/input.js";
import { budgetWithProgress, EXIT, note, print, printJson, useColour } from "../process/terminal.js";
import { eachFile, type FileResult } from "./several.js";

type Accepted = Extract<CheckResult, { verdict: "verified" }>;

/** A number that is too long to take in gets its decimal. */
function show(stated: string | number): string {
  const text = `${stated}`;
  const value = text.length > 12 && parseNumber(text, LIMITS.certificateDigits);
  return shortened(value instanceof Rational ? withDecimal(value) : text);
}

function valueLines({ values, bounds }: Accepted): string[] {
  const exact = Object.entries(values).flatMap(([name, value]) => (value === null ? [] : [[name, show(value)]]));
  const enclosed = Object.entries(bounds).flatMap(([name, between]) =>
    between ? [[name, `at least ${show(between.lower)}, at most ${show(between.upper)}`]] : [],
  );
  const rows = [...exact, ...enclosed];
  const width = Math.max(...rows.map(([name]) => name.length), "optimalCost".length) + 1;
  return rows.map(([name, text]) => `  ${name.padEnd(width)}${text}`);
}

function format(result: CheckResult, title: string): string[] {
  const paint = painter(useColour());
  if (result.verdict === "refuted") {
    const { entry, reason } = result.rejection;
    return [
      `${paint("REJECTED")}  ${title}`,
      "",
      ...`${entry}: ${reason}`.split("\n").map((line) => `  ${printable(line)}`),
    ];
  }
  const claims = Object.entries(result.claims).map(([text, status]) => {
    const { formula } = parseStoredClaim(text);
    return `  ${paint(status)}  ${printable(/^[\w-]+$/.test(text) ? `${text}: ${formula}` : text)}`;
  });
  const refutes = Object.values(result.claims).includes("fails") ? ", its refutation included" : "";
  return [
    `${paint("ACCEPTED")}  all that ${title} states is true${refutes}`,
    `  instance ${result.digest}`,
    ...["", "Established:", ...result.established.map((statement) => `  - ${statement}`)],
    ...["", ...valueLines(result)],
    ...(claims.length > 0 ? ["", ...claims] : []),
  ];
}

async function checkFile(file: string): Promise<CheckResult> {
  const result = await fromFile(file, LIMITS.certificateBytes, (bytes) =>
    checkCertificate(loadCertificate(bytes), budgetWithProgress()),
  );
  const warnings = result.verdict === "verified" ? result.warnings : [];
  for (const warning of warnings) note(`warning: ${titleOf(file)}: ${warning}`);
  return result;
}

function summarise(result: CheckResult): FileResult {
  if (result.verdict === "refuted") {
    const { entry, reason } = result.rejection;
    return { json: result, word: "REJECTED", detail: printable(`${entry}: ${reason.split("\n")[0]}`) };
  }
  const refuted = Object.keys(result.claims).filter((text) => result.claims[text] === "fails");
  return {
    json: result,
    word: "ACCEPTED",
    detail: refuted.length > 0 ? printable(`refutes ${refuted.join("; ")}`) : "",
  };
}

export async function checkCommand(files: readonly string[], { json }: { readonly json?: boolean }): Promise<number> {
  if (files.length > 1) return eachFile(files, json, async (file) => summarise(await checkFile(file)));
  const result = await checkFile(files[0]);
  if (json) printJson(result);
  else print(`${format(result, titleOf(files[0])).join("\n")}\n`);
  return EXIT[result.verdict];
}
