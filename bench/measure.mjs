import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Extra certificates make every Node process slower to start, which would flatter the start-up ratios. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: "" };

/** Runs a whole process under GNU time: its seconds, peak megabytes and output. */
function runFor(statuses, command) {
  const start = performance.now();
  const child = spawn("time", ["-f", "peak %M", ...command.map(String)], { env, cwd: ROOT });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (output[stream] += text));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => {
      if (!statuses.includes(status)) reject(new Error(`${command.join(" ")} ended with ${status}: ${output.stderr}`));
      const megabytes = Number(/peak (\d+)\s*$/.exec(output.stderr)?.[1]) / 1024;
      resolve({ seconds: (performance.now() - start) / 1000, megabytes, ...output });
    });
  });
}

export const run = (...command) => runFor([0], command);

export const dualfit = (...words) => run(process.execPath, "dist/cli.js", ...words);

/** A built clone of an earlier commit, as a function like `dualfit`. */
export async function releaseAt(commit, folder) {
  const script = 'git clone -q . "$1" && cd "$1" && git checkout -q "$2" && npm ci';
  await run("sh", "-c", script, "sh", folder, commit);
  return (...words) => run(process.execPath, `${folder}/dist/cli.js`, ...words);
}

/** As `dualfit`, where a limit may stop the proof. */
export const undecidedOr = (...words) => runFor([0, 3], [process.execPath, "dist/cli.js", ...words]);

/** As `dualfit`, where a claim may fail. */
export const refutedOr = (...words) => runFor([0, 1], [process.execPath, "dist/cli.js", ...words]);

/** Runs each job in turn, `count` times over so that a slow spell hits all alike, and keeps each one's median run. */
export async function medians(count, ...jobs) {
  const runs = jobs.map(() => []);
  for (let round = 0; round < count; round++) for (const [i, job] of jobs.entries()) runs[i].push(await job());
  return runs.map((list) => list.sort((a, b) => a.seconds - b.seconds)[Math.floor(count / 2)]);
}

export const show = ({ seconds, megabytes }) => `${Number(seconds.toPrecision(3))} s, ${Math.round(megabytes)} MB`;
