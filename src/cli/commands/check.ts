import { type CheckResult, checkCertificate } from "../../check/check.js";
import { Rational } from "../../exact/rational.js";
import { loadCertificate } from "../../io/certificate.js";
import { printable } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { paragraphs, type TextScreen } from "../../output/screen/layout.js";
import { countOf, statementInWords } from "../../output/text/sentences.js";
import { fromFile, titleOf } from "../files/bytes.js";
import { budgetWithProgress, EXIT, note, print, printJson, standardScreen } from "../process/terminal.js";
import { eachFile, type FileResult } from "./several.js";

type Accepted = Extract<CheckResult, { verdict: "verified" }>;

function valueLines({ values, bounds }: Accepted, screen: TextScreen): string[] {
  const numbers = [...Object.values(values), ...Object.values(bounds).flatMap((ends) => Object.values(ends ?? {}))];
  const beside = numbers.flatMap((text) => (text === null ? [] : Rational.parse(`${text}`)));
  const show = (text: string | number): string => screen.show(Rational.parse(`${text}`), beside);
  const exact = Object.entries(values).flatMap(([name, value]) => (value === null ? [] : [[name, show(value)]]));
  const enclosed = Object.entries(bounds).flatMap(([name, ends]) =>
    ends ? [[name, `at least ${show(ends.lower)}, at most ${show(ends.upper)}`]] : [],
  );
  return screen.table([...exact, ...enclosed]);
}

function format(result: CheckResult, title: string, screen: TextScreen): string {
  if (result.verdict === "refuted") {
    const { entry, reason } = result.rejection;
    return paragraphs([
      screen.headline("REJECTED", title),
      `${entry}: ${reason}`.split("\n").flatMap((line) => screen.wrap(printable(line), "  ")),
    ]);
  }
  const { proved, unchecked = [], claims, digest } = result;
  const established = ["Established:", ...result.established.flatMap((statement) => screen.wrap(statement, "  - "))];
  if (proved) {
    return paragraphs([
      screen.headline("ACCEPTED", `each PROVED line of ${title} below is true`),
      proved.flatMap((sentence) => screen.headline("PROVED", printable(sentence))),
      unchecked.flatMap((sentence) => screen.headline("NO CERTIFICATE", printable(sentence))),
      established,
    ]);
  }
  const refutes = Object.values(claims).includes("fails") ? ", its refutation included" : "";
  const failuresFirst = Object.entries(claims).sort(([, a], [, b]) => a.localeCompare(b));
  return paragraphs([
    screen.headline("ACCEPTED", `all that ${title} states is true${refutes}`),
    failuresFirst.flatMap(([text, status]) => screen.wrap(statementInWords(text), `  ${screen.paint(status)}  `, 9)),
    valueLines(result, screen),
    established,
    ["The instance's digest:", `  ${digest}`],
  ]);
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
  const unchecked = result.unchecked?.length
    ? `but for ${countOf(result.unchecked.length, "line")} with no certificate`
    : "";
  const refuted = Object.keys(result.claims).filter((text) => result.claims[text] === "fails");
  return {
    json: result,
    word: "ACCEPTED",
    detail: refuted.length > 0 ? printable(`refutes ${refuted.join("; ")}`) : unchecked,
  };
}

export async function checkCommand(
  files: readonly string[],
  { json, exact }: { readonly json?: boolean; readonly exact?: boolean },
): Promise<number> {
  if (files.length > 1) return eachFile(files, json, async (file) => summarise(await checkFile(file)));
  const result = await checkFile(files[0]);
  if (json) printJson(result);
  else print(format(result, titleOf(files[0]), standardScreen(exact)));
  return EXIT[result.verdict];
}
