// A caveat about the figure, and the ways forward that it offers.
import type { Offer } from "#bindings";
import { button, fill, h } from "../dom";
import { example, PAPER_CONSTANTS } from "../state/state";
import type { Player } from "./player";
import { ZOOM_ALL_THE_WAY } from "./transport";

const OFFERS: Record<Offer, { label(player: Player): string; accept(player: Player): unknown }> = {
  "other-axis": {
    label: ({ settings }) => `Use the ${settings.axis === "weight" ? "profit" : "weight"} axis`,
    accept: (player) =>
      player.change({
        axis: player.settings.axis === "weight" ? "profit" : "weight",
        survivors: false,
        step: null,
      }),
  },
  "fixed-rule": {
    label: () => "Try a fixed width",
    accept: (player) =>
      player.change({
        rule: "fixed",
        halfWidth: Number(new Map(player.frame?.facts).get("modestWidth") ?? 3),
      }),
  },
  textbook: {
    label: () => "Show the textbook's table",
    accept(player) {
      player.change({ rule: "fixed", halfWidth: 1e9, scale: 1, order: "given", straighten: false });
      player.move({ factor: ZOOM_ALL_THE_WAY });
    },
  },
  survivors: {
    label: () => "Prune first",
    accept: (player) => player.change({ survivors: true, boundFixing: true, step: null }),
  },
  "theorem-example": {
    label: () => "See an example where it does",
    accept: (player) => player.open({ ...example("evens-first"), framing: player.state.framing }),
  },
  "paper-constants": {
    label: () => "Use the paper's",
    accept: (player) => player.change({ constants: PAPER_CONSTANTS, step: null }),
  },
};

export function createNotice(player: Player): HTMLElement {
  const element = h("p", { class: "notice", "data-testid": "notice" });
  let shown = "";
  player.watch(() => {
    const { text = "", offers = [] } = player.frame?.notice ?? {};
    const key = [text, ...offers.map((offer) => OFFERS[offer].label(player))].join();
    const link = (offer: Offer): HTMLElement =>
      button(OFFERS[offer].label(player), () => OFFERS[offer].accept(player), { class: "link" });
    element.hidden = !text;
    if (shown !== key) fill(element, text, ...offers.flatMap((offer) => [" ", link(offer)]));
    shown = key;
  });
  return element;
}
