import { Problems, refuse } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import type { Document } from "./document.js";
import type { InputFormat } from "./formats.js";
import { readJson } from "./json.js";
import { type Context, type Reading, specOf } from "./reading.js";

/** JSON and YAML hold the instance's data as it is. */
function readDocument(format: "json" | "yaml", parse: (problems: Problems) => Document, context: Context): Reading {
  const problems: Problems = new Problems((path) => document.locate(path));
  const document = parse(problems);
  const { data } = document;
  if (isRecord(data) && typeof data.format === "string" && data.format.startsWith("dualfit-certificate")) {
    refuse("", "this is a certificate, not an instance; give it to dualfit check");
  }
  return { spec: specOf(data, problems, context), format, formatTitle: format.toUpperCase(), takesP: false };
}

/** Reads a text with its format's reader, which is loaded on first use. `numbers` is whichever set-cover layout fits. */
export async function readAs(format: InputFormat | "numbers", text: string, context: Context): Promise<Reading> {
  switch (format) {
    case "json":
      return readDocument(format, (problems) => readJson(text, problems), context);
    case "yaml": {
      const { readYaml } = await import("./yaml.js");
      return readDocument(format, (problems) => readYaml(text, problems, context.warn), context);
    }
    case "csv":
    case "tsv":
      return (await import("./table/csv.js")).readCsv(text, context);
    case "matrix":
      return (await import("./table/matrix.js")).readMatrix(text, context);
    case "dimacs":
      return (await import("./boolean/dimacs.js")).readDimacs(text, context);
    case "pla":
      return (await import("./boolean/pla.js")).readPla(text, context);
    case "numbers":
      return (await import("./sets/layouts.js")).readAnyLayout(text, context) ?? readAs("matrix", text, context);
    default:
      return (await import("./sets/layouts.js")).readLayout(format, text, context);
  }
}
