// The words around the figure: headline figures, the step's sentence, notices, progress and errors.
import type { Offer, Stat } from "#bindings";
import { button, h, setText } from "../dom";
import { example, PAPER_CONSTANTS } from "../state/state";
import type { Playback } from "./playback";
import type { Player } from "./player";

/** Work shorter than this shows no progress bar. */
const PATIENCE_MS = 300;
/** How often a screen reader hears the sentence during play. */
const ANNOUNCE_MS = 5000;

function createStat(testId?: string): { element: HTMLElement; show(stat?: Stat): void } {
  const [label, value, note] = [h("dt"), h("b", { "data-testid": testId }), h("span")];
  const element = h("div", {}, label, h("dd", {}, value, note));
  const show = (stat?: Stat): void => {
    element.hidden = !stat;
    if (!stat) return;
    setText(label, stat.label);
    setText(value, stat.value);
    setText(note, stat.note);
    if (value.className !== stat.ink) value.className = stat.ink;
  };
  return { element, show };
}

export function createStats(player: Player): HTMLElement {
  const [first, second, optimum, third] = [createStat(), createStat(), createStat("optimum"), createStat()];
  player.watch(() => {
    const { frame, settings } = player;
    for (const [index, stat] of [first, second, third].entries()) stat.show(frame?.stats[index]);
    optimum.show(settings.view === "coins" || settings.view === "growth" ? undefined : frame?.optimum);
    // The optimum stands beside the answer that it judges.
    optimum.element.style.order = settings.view === "band" ? "" : "1";
  });
  return h("dl", { class: "stats" }, first.element, second.element, optimum.element, third.element);
}

export function createSentence(player: Player, playback: Playback): HTMLElement {
  const shown = h("span", { "aria-hidden": "true", "data-testid": "sentence" });
  const spoken = h("span", { class: "unseen", "aria-live": "polite", "aria-atomic": "true" });
  let announcedAt = 0;
  player.watch(() => {
    const sentence = player.frame?.sentence ?? "";
    setText(shown, sentence);
    const busy = playback.playing || Boolean(player.frame?.progress && !player.halted);
    if (busy && performance.now() - announcedAt < ANNOUNCE_MS) return;
    announcedAt = performance.now();
    setText(spoken, sentence);
  });
  return h("p", { class: "sentence" }, shown, spoken);
}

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
  const offered = (): (typeof OFFERS)[Offer] | undefined =>
    player.frame?.notice?.offer ? OFFERS[player.frame.notice.offer] : undefined;
  const [text, offer] = [h("span"), button("", () => offered()?.accept(player), { class: "link" })];
  const element = h("p", { class: "notice", "data-testid": "notice" }, text, " ", offer);
  player.watch(() => {
    element.hidden = !player.frame?.notice;
    offer.hidden = !offered();
    setText(text, player.frame?.notice?.text ?? "");
    setText(offer, offered()?.label(player) ?? "");
  });
  return element;
}

export function createProgress(player: Player): HTMLElement {
  const [text, bar] = [h("span"), h("progress", { "aria-label": "Progress" })];
  const action = button("", () => (player.halted && !player.loading ? player.change({}) : player.cancel()));
  const element = h("div", { class: "progress", hidden: true }, text, bar, action);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let { frame } = player;
  player.watch(() => {
    const { loading, fresh, error } = player;
    const sliced = loading ? undefined : player.frame?.progress;
    // One frame may itself be slow, such as the sorting of a million items.
    const waiting = loading ? "Reading and solving" : fresh || error ? undefined : "Working";
    const [label, done] = sliced ?? [waiting];
    const halted = player.halted && !loading;
    if (label === undefined || (!loading && !sliced && frame !== player.frame)) {
      clearTimeout(timer);
      timer = undefined;
      element.hidden = true;
    }
    frame = player.frame;
    if (label === undefined) return;
    timer ??= setTimeout(() => element.removeAttribute("hidden"), PATIENCE_MS);
    setText(text, halted ? "Stopped" : label);
    setText(action, halted ? "Resume" : "Cancel");
    action.hidden = !player.reading || !(loading || sliced);
    if (done === undefined) bar.removeAttribute("value");
    else bar.value = done;
  });
  return element;
}

export function createAlert(player: Player): HTMLElement {
  const text = h("span", { role: "alert" });
  const element = h(
    "div",
    { class: "alert" },
    text,
    button("Dismiss", () => player.report(undefined)),
  );
  player.watch(() => {
    element.hidden = !player.error;
    setText(text, player.error?.message ?? "");
  });
  return element;
}
