// The few controls that matter in each view.
import type { Settings, View } from "#bindings";
import { button, field, h, setOptions } from "../dom";
import type { Player } from "../player/player";
import { VIEWS } from "../state/state";
import { createCoinControls } from "./coin-controls";
import { checkbox, choice, number, row, scaleSlider, toggle, when } from "./inputs";
import { createPruningControls } from "./pruning-controls";

const FAILURES = [0.5, 0.05, 0.001, 1e-6];

function createFailure(player: Player): HTMLElement {
  const control: HTMLSelectElement = h("select", {
    "aria-label": "δ, the failure probability",
    onchange: () => player.change({ failure: Number(control.value) }),
  });
  player.watch(() => {
    const { failure } = player.settings;
    setOptions(
      control,
      [...new Set([...FAILURES, failure])].map((value) => [
        String(value),
        value === 1e-6 ? "10⁻⁶" : String(value),
      ]),
    );
    if (control.value !== String(failure)) control.value = String(failure);
  });
  return field("δ", control);
}

export function createControls(player: Player): HTMLElement {
  const inViews = (views: View[], element: HTMLElement): HTMLElement =>
    when(player, ({ view }) => views.includes(view), element);
  const { shuffles, misses, growth, coins } = VIEWS;
  const reseed = (): Promise<unknown> =>
    player.engine.call("freshSeed").then(
      (seed) => player.change({ seed: seed % 100_000, order: "shuffled" }),
      () => {},
    );
  const shuffled = ({ order }: Settings): boolean => order === "shuffled";
  const tabled: View[] = ["band", "shuffles", "misses"];

  const rule = choice(player, "Rule", "rule", { tight: "Tight", paper: "Paper", fixed: "Fixed" });
  const failure = when(player, ({ rule }) => rule === "tight", createFailure(player));
  const halfWidth = when(
    player,
    ({ rule, view }) => rule === "fixed" && view !== "misses" && view !== "growth",
    number(player, "Half-width", "halfWidth"),
  );
  const seed = when(
    player,
    (settings) => shuffled(settings) || settings.view !== "band",
    row(number(player, "Seed", "seed"), button("New", reseed, { "aria-label": "New random shuffle" })),
  );
  const order = when(
    player,
    (settings) => !shuffled(settings) && settings.view === "band",
    choice(player, "Order", "order", { given: "As given", sorted: "Best first" }),
  );
  const shuffle = checkbox(player, "Shuffle", shuffled, (on) => ({ order: on ? "shuffled" : "given" }));
  const survivors = row(
    toggle(player, "Survivors only", "survivors"),
    when(player, ({ survivors }) => survivors, toggle(player, "Bound fixing", "boundFixing")),
  );
  seed.classList.add("grow");

  return h(
    "section",
    { "aria-label": "Settings" },
    inViews(
      ["shuffles", "misses", "growth", "coins"],
      choice(player, "Experiment", "view", { shuffles, misses, growth, coins }),
    ),
    inViews([...tabled, "growth"], row(rule, failure, halfWidth)),
    inViews(["band", "shuffles"], scaleSlider(player)),
    inViews([...tabled, "growth"], row(seed, order, inViews(["band"], shuffle))),
    inViews(
      [...tabled, "greedy", "pruning"],
      choice(player, "Axis", "axis", { weight: "Weight", profit: "Profit" }),
    ),
    inViews(
      ["band"],
      row(
        choice(player, "Colour", "colour", {
          value: "By value",
          choice: "Take or skip",
          shortfall: "Shortfall",
        }),
        toggle(player, "Straighten", "straighten"),
      ),
    ),
    when(
      player,
      (settings) =>
        tabled.includes(settings.view) && (settings.survivors || player.reading?.hasCounts === true),
      survivors,
    ),
    inViews(["pruning"], createPruningControls(player)),
    inViews(["coins"], createCoinControls(player)),
  );
}
