// Each view's pseudocode, with the current lines lit. Leading spaces are the depth of a line.
import type { Settings } from "#bindings";
import { fill, h, setText } from "../dom";
import type { Player } from "../player/player";
import { withMath } from "./math";

type Listing = { title: string; lines: string[] };

function band({ axis, rule, order, survivors }: Settings): Listing {
  const weight = axis === "weight";
  const target = weight ? (survivors ? "W′" : "W") : survivors ? "0" : "P";
  const range = survivors ? "2u" : weight ? "w_{max}" : "p_{max}";
  const halfWidth = {
    paper: `$Δ_i = ${range} √{i ln n}$`,
    tight: `$Δ_i = Õ(${range} √i)$`,
    fixed: "$Δ_i$ fixed",
  }[rule];
  const [best, size, value] = weight ? ["max", "w", "p"] : ["min", "p", "w"];
  return {
    title: `Algorithm 1${survivors ? " on signed items" : ""} (Theorem ${(survivors ? 8 : 4) + (weight ? 0 : 1)})`,
    lines: [
      order === "shuffled" ? "shuffle the items" : "(no shuffle)",
      weight ? "$f[·][j] = 0$ if $j ≥ 0$, else $−∞$" : "$f[·][j] = 0$ if $j ≤ 0$, else $∞$",
      "for $i = 1, …, n$:",
      ` $μ_i = ${target === "0" ? "0" : `(i/n) ${target}`}$,  ${halfWidth}`,
      ` for $j$ within $μ_i ± Δ_i$${rule === "fixed" ? "" : " and the slack"}:`,
      `  $f[i][j] = ${best}(f[i − 1][j],$ $f[i − 1][j − ${size}_i] + ${value}_i)$`,
      weight
        ? `return the best $f[n][j]$ with $j ≤ ${target}$`
        : `return the largest $j$ with $f[n][j] ≤ ${survivors ? "W′" : "W"}$`,
      "trace back to find the items",
    ],
  };
}

const GREEDY: Listing = {
  title: "Proximity (Lemma 1)",
  lines: [
    "sort the copies by $p/w$",
    "take them while they fit",
    "stop at the break item, with room $W′$",
    "some optimum adds at most $u − 1$ copies and removes at most $u − 1$, where $u$ is the largest size",
  ],
};

const PRUNING: Listing = {
  title: "Base collection (Theorem 6)",
  lines: [
    "split at the greedy prefix",
    "keep the first $u − 1$ copies of a size",
    "for each side, batch and $r$, with $k = ⌈u/r⌉$:",
    " when a size shows $2r + 2$ copies:",
    "  under $9k$ bases: it is a base",
    "  else if $L$ divides it: cap at $3r + 1$",
    "  else: a late base; update $L$",
    "keep each size's smallest cap",
    "fix by bound (not in the paper)",
  ],
};

export function createPseudocode(player: Player): HTMLElement {
  const [title, list] = [h("h2"), h("ol")];
  const element = h("section", { class: "code", "aria-label": "Pseudocode" }, title, list);
  let shown = "";
  player.watch(() => {
    const { settings, frame } = player;
    const listing = { band: band(settings), greedy: GREEDY, pruning: PRUNING }[settings.view as string];
    element.hidden = !listing;
    if (!listing) return;
    setText(title, listing.title);
    if (shown !== String(listing.lines)) {
      fill(
        list,
        ...listing.lines.map((line) =>
          h("li", { style: `--depth: ${line.search(/\S/)}` }, ...withMath(line.trim())),
        ),
      );
    }
    shown = String(listing.lines);
    for (const [index, line] of [...list.children].entries()) {
      const current = frame?.lines.includes(index + 1) ? "step" : null;
      if (line.ariaCurrent !== current) line.ariaCurrent = current;
    }
  });
  return element;
}
