// A peer: glpk.js by itself on LPII, its better orientation, read from an MPS export.
import { readFileSync } from "node:fs";
import loadGlpk from "glpk.js/node";

const glpk = await loadGlpk();
const rows = new Map();
const vars = [];
for (const line of readFileSync(process.argv[2], "utf8").split("\n")) {
  if (line[0] !== " ") continue;
  const [first, second, value] = line.trim().split(" ");
  if (first === "L") rows.set(second, { name: second, vars: [], bnds: { type: glpk.GLP_UP, lb: 0, ub: 0 } });
  else if (first === "rhs") rows.get(second).bnds.ub = Number(value);
  else if (first !== "N") (second === "obj" ? vars : rows.get(second).vars).push({ name: first, coef: Number(value) });
}
const objective = { direction: glpk.GLP_MIN, name: "obj", vars };
const { result } = glpk.solve({ name: "LPII", objective, subjectTo: [...rows.values()] }, { msglev: glpk.GLP_MSG_OFF });
console.log(`objective ${-result.z}`);
