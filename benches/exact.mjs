// The exact solver against the best of OR-Tools' solvers, on each public file.
import assert from "node:assert/strict";
import { corpus } from "./instances.mjs";
import { orTools } from "./peers.mjs";
import { figure, heading, line, time, timed } from "./report.mjs";

const SOLVERS = [
  "MULTIDIMENSION_BRANCH_AND_BOUND",
  "64ITEMS",
  "DIVIDE_AND_CONQUER",
  "DYNAMIC_PROGRAMMING",
  "MULTIDIMENSION_CBC_MIP",
  "MULTIDIMENSION_SCIP_MIP",
  "MULTIDIMENSION_CP_SAT",
];
const LIMIT_SECONDS = 5;
/** What starting Python and importing OR-Tools may take. */
const START_SECONDS = 1;

/** The fastest solver that is right. Once one has finished, the others get only the time to beat it. */
function bestPeer(instances, optima) {
  let best;
  for (const solver of SOLVERS) {
    if ((best && best.ms < 1) || (solver === "64ITEMS" && instances.some(({ items }) => items.length > 64)))
      continue;
    const run = orTools(
      solver,
      instances,
      START_SECONDS + (best ? Math.ceil(0.4 + best.ms / 1000) : LIMIT_SECONDS),
    );
    if (run && String(run.optima) === String(optima) && !(best?.ms < run.ms)) best = { ms: run.ms, solver };
  }
  return best;
}

export function benchExact({ solve, parse }, folder) {
  heading("Exact solver", "File", "Knapband", "OR-Tools' best", "Solver", "Ratio", "20× where over 10 ms");
  for (const { path, instances, optima } of corpus(folder, parse)) {
    const { result, ms } = timed(() => instances.map((instance) => solve(instance)), 300);
    assert.deepEqual(
      result.map(({ profit, guarantee }) => [profit, guarantee]),
      optima.map((optimum) => [optimum, "exact"]),
    );
    const peer = bestPeer(instances, optima);
    const [peerMs, over] = peer ? [peer.ms, ""] : [1000 * LIMIT_SECONDS, "over "];
    const solver = peer?.solver.replace("MULTIDIMENSION_", "").replaceAll("_", " ").toLowerCase() ?? "none";
    line(
      path,
      time(ms),
      over + time(peerMs),
      solver,
      `${over}${figure(peerMs / ms)}×`,
      peerMs <= 10 ? "" : peerMs >= 20 * ms ? "yes" : "**no**",
    );
  }
}
