// What Knapband is measured against.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The textbook's table in one Int32Array; the optimum alone. */
export function javascriptDp({ capacity, items }) {
  const best = new Int32Array(capacity + 1);
  for (const { weight, profit } of items) relax(best, weight, profit);
  return best[capacity];
}

function relax(best, weight, profit) {
  for (let room = best.length - 1; room >= weight; room--) {
    const take = (best[room - weight] + profit) | 0;
    if (take > best[room]) best[room] = take;
  }
}

/** `{ ms, result }` of `javascriptDp`. */
export function timeJavascriptDp(instance) {
  const script = fileURLToPath(new URL("javascript-dp.mjs", import.meta.url));
  return JSON.parse(spawnSync(process.execPath, [script], { input: JSON.stringify(instance) }).stdout);
}

/** `{ ms, optima }`, or undefined when the solver fails or needs more than `seconds`, start-up included. */
export function orTools(solver, instances, seconds) {
  const script = fileURLToPath(new URL("or_tools.py", import.meta.url));
  const run = spawnSync(`${process.env.TOOLS}/python/bin/python`, [script, solver], {
    input: JSON.stringify(instances),
    timeout: 1000 * seconds,
    killSignal: "SIGKILL",
  });
  return run.status === 0 ? JSON.parse(run.stdout) : undefined;
}
