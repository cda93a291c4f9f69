// Opening a new instance from the page's controls.
import type { Reading, Settings } from "#bindings";
import type { Player } from "../player/player";
import { DEFAULTS, type Source, THEOREM } from "../state/state";

/** The view and the rule carry over to a new instance; what only suited the old one does not. */
export function openSource(player: Player, source: Source): Promise<boolean> {
  const { settings, framing, source: old } = player.state;
  const { view, colour, straighten, seed, failure, coins, knocked } = settings;
  const kept =
    old.kind === "text" && source.kind === "text"
      ? { axis: settings.axis, rule: settings.rule, halfWidth: settings.halfWidth }
      : {};
  const standalone = view === "coins" || view === "growth";
  const fresh: Settings = {
    ...DEFAULTS,
    view: standalone ? "band" : view,
    colour,
    straighten,
    seed,
    failure,
    coins,
    knocked,
    ...kept,
  };
  const manySwaps = source.kind === "generated" && source.family === "many-swaps";
  const adjust = ({ pruneFirst }: Reading): Partial<Settings> =>
    manySwaps ? THEOREM : { survivors: pruneFirst };
  return player.open({ source, settings: fresh, framing }, adjust);
}
