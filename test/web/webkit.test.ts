// A smoke test of the lesson in Safari's engine, by plain WebDriver calls.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { scratch } from "../support/cli.js";
import { webKitPath } from "../support/tools.mjs";
import { BUILT_PAGE } from "./page.js";

const PATIENCE = { timeout: 60_000 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts WebKit under a display of its own, and gives a function that sends a command to its session. */
async function startWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", webKitPath, `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, TMPDIR: scratch() },
  });
  onTestFinished(() => process.kill(-driver.pid));
  const send = async (path, body) => {
    const options = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, options)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await expect.poll(() => send("/status"), PATIENCE).toMatchObject({ ready: true });
  const { sessionId } = await send("/session", { capabilities: {} });
  return (path, body) => send(`/session/${sessionId}${path}`, body);
}

it.runIf(webKitPath)("computes, grades, undoes and keeps work in WebKit", async () => {
  const send = await startWebKit();
  const run = (script, ...args) => send("/execute/sync", { script, args });
  const textOf = (selector) => run("return document.querySelector(arguments[0])?.innerText", selector);
  const shows = (selector, text) => expect.poll(() => textOf(selector), PATIENCE).toMatch(text);
  const element = async (value) => `/element/${Object.values(await send("/element", { using: "xpath", value }))[0]}`;
  const press = async (name) => send(`${await element(`//button[contains(., "${name}")]`)}/click`, {});
  const type = async (label, text) => send(`${await element(`//*[@aria-label="${label}"]`)}/value`, { text });

  await send("/url", { url: `${pathToFileURL(BUILT_PAGE)}` });
  await shows("#meaning", /weak duality/);
  const rows = await run(
    "return [...document.querySelectorAll(':not(.wraps) > .program tr')].map((row) => row.offsetHeight)",
  );
  expect([rows.length > 0, rows.filter((height) => height > 45)]).toEqual([true, []]);
  await press("Show me where they meet");
  await shows("#meaning", /They meet at 28/);
  await type("Right side of protein", "x");
  await shows("#problem", /protein is not a number/);
  await press("Undo");
  await shows("#meaning", /They meet at 28/);

  await press("Instance");
  await shows("#chain", /greedy/);
  await press("Show answers");
  await shows("#chain", /optimum\s+13\s+≤\s+greedy\s+14/);
  await press("Try it");
  await shows("#score", /Score: 0 of 6/);
  await type("The least divisor", "5/4");
  await shows("#score", /Score: 1 of 6/);
  await expect.poll(() => send("/url"), PATIENCE).toMatch(/#check=.*freshLeast=5%2F4/);

  await run("history.go(-2)");
  await shows("#meaning", /They meet at 28/);
  await send("/refresh", {});
  await shows("#meaning", /They meet at 28/);
  await press("Try it");
  await shows("#score", /Score: 1 of 6/);
});
