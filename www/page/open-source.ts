// Opening a new instance from the page's controls.
import type { Settings } from "#bindings";
import type { Player } from "../player/player";
import { DEFAULTS, type Source, suitedTo, THEOREM } from "../state/state";

/** The view and its look carry over to a new instance; a width or an axis that suited the old one does not. */
export function openSource(player: Player, source: Source): Promise<boolean> {
  const { view, colour, straighten, seed, failure, coins, knocked } = player.settings;
  const showsInstance = view !== "coins" && view !== "growth";
  const settings: Settings = {
    ...DEFAULTS,
    view: showsInstance ? view : "band",
    colour,
    straighten,
    seed,
    failure,
    coins,
    knocked,
  };
  const manySwaps = source.kind === "generated" && source.family === "many-swaps";
  return player.open(
    { source, settings, framing: player.state.framing },
    manySwaps ? () => THEOREM : suitedTo,
  );
}
