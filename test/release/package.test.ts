// The tarball, unpacked into an empty project that has nothing but the dependencies that it declares.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";
import { scratch, shell } from "../support/cli.js";

const PROGRAM = `
import { type Instance, verify } from "dualfit";
const instance: Instance = { items: [{ name: "a", cost: "7/2", p: [1] }], utility: ([a]) => (a === null ? 0 : 1) };
const cost: string | null = (await verify(instance)).values.lpI;
console.log(cost);
`;

it("gives a working command, library and types", async () => {
  const [source, project] = [scratch(), scratch()];
  // Without its scripts, packing does not rebuild dist/ under the other tests.
  const { scripts: _, ...manifest } = JSON.parse(read("package.json"));
  writeFileSync(join(source, "package.json"), JSON.stringify(manifest));
  for (const folder of manifest.files) cpSync(join(ROOT, folder), join(source, folder), { recursive: true });
  const installed = join(project, "node_modules/dualfit");
  mkdirSync(installed, { recursive: true });
  expect(await shell(`tar -xzf "$(npm pack --silent)" --strip-components 1 -C '${installed}'`, source)).toMatchObject({
    status: 0,
  });
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name));
  }
  writeFileSync(join(project, "use.mts"), PROGRAM);

  const command = join(installed, manifest.bin.dualfit);
  for (const [line, output] of [
    ...["glpk", "highs", "js"].map((solver) => [
      `'${command}' verify node_modules/dualfit/examples/coin.json --solver ${solver}`,
      /^VERIFIED.*solved by [GHj]/s,
    ]),
    [`'${command}' sweep --count 5`, /^VERIFIED/],
    [`'${command}' teach -o - | head -c 15`, /^<!doctype html>/],
    [`'${ROOT}/node_modules/.bin/tsc' --strict --module nodenext --target es2022 use.mts && node use.mjs`, /^7\/2\n$/],
  ]) {
    expect(await shell(line, project)).toMatchObject({ status: 0, stdout: expect.stringMatching(output) });
  }
});
