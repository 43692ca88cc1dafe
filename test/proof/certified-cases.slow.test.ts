import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { certify, check, parseInstance } from "../../src/index.js";
import { casesIn, ROOT, read, VALID } from "../support/cases.js";

it.each([...VALID, ...casesIn("large"), ...casesIn("lp")])(
  "$name has a certificate with its values, which check accepts",
  async ({ text, expected }) => {
    const certificate = await certify(await parseInstance(text));
    expect(check(JSON.stringify(certificate))).toMatchObject({
      verdict: "verified",
      values: expected,
      claims: { lemma2: "holds", lemma3: "holds", lemma4: "holds" },
    });
  },
);

it.each(readdirSync(join(ROOT, "proofs"), { recursive: true }).filter((path) => path.endsWith("certificate.json")))(
  "check accepts proofs/%s",
  (path) => expect(check(read("proofs", path)).verdict).toBe("verified"),
);
