// The guided lesson: a scene's words beside the live figure.
import type { Settings } from "#bindings";
import { button, fill, h, setText } from "../dom";
import { REPLACED_ANOTHER } from "../page/address";
import { createCoinToggles } from "../page/coin-controls";
import { scaleSlider } from "../page/inputs";
import { withMath } from "../page/math";
import type { Playback } from "../player/playback";
import type { Player } from "../player/player";
import { SCENES, type Scene, sceneState } from "../state/scenes";
import { example, OPENING, type State } from "../state/state";

export type Lesson = { element: HTMLElement; toggle: HTMLElement; turn(direction: 1 | -1): void };

/** A paragraph, and the places in it that facts fill. */
function paragraph(text: string, slots: [string, HTMLElement][]): HTMLElement {
  const parts = withMath(text).flatMap((part): (Node | string)[] => {
    if (typeof part !== "string") return [part];
    return part.split(/[{}]/).map((piece, index) => {
      if (index % 2 === 0) return piece;
      const slot = h("b", { "data-fact": piece }, "…");
      slots.push([piece, slot]);
      return slot;
    });
  });
  return h("p", {}, ...parts);
}

export function createLesson(player: Player, playback: Playback): Lesson {
  /** What the user had before the lesson. */
  let before: State | undefined;
  /** The scene that was asked for last, which quick clicks are counted from. */
  let wanted: number | undefined;
  let shown: Scene | undefined;
  let slots: [string, HTMLElement][] = [];

  const go = (number: number): void => {
    const state = sceneState(number, player.state.framing);
    if (!state) return;
    if (player.state.scene === undefined && wanted === undefined) before = player.state;
    wanted = number;
    player.practice = false;
    playback.pause();
    player.open(state);
  };
  const leave = (): void => {
    wanted = undefined;
    // After a reload, only the history still has the instance that the lesson replaced.
    if (!before && history.state === REPLACED_ANOTHER) history.back();
    else player.open({ ...(before ?? OPENING), framing: player.state.framing });
  };
  const turn = (direction: 1 | -1): void => go((wanted ?? player.state.scene ?? 0) + direction);

  /** Whether the task's button has been pressed an odd number of times. */
  const isOn = (settings: Partial<Settings>): boolean => {
    const [key, value] = Object.entries(settings)[0] ?? [];
    return player.settings[key as keyof Settings] === value;
  };
  const act = (): void => {
    if (!shown) return;
    const { control, settings } = shown;
    if (typeof control === "string") {
      playback.toggle();
    } else {
      playback.pause();
      player.change(isOn(control.settings) ? example(shown.example, settings).settings : control.settings);
    }
  };

  const [title, body, task, place] = [
    h("h2", { tabindex: -1 }),
    h("div", { class: "stack" }),
    h("p"),
    h("span", { class: "quiet" }),
  ];
  const controls = { button: button("", act), scale: scaleSlider(player), coins: createCoinToggles(player) };
  const back = button("Back", () => turn(-1), { "aria-label": "Back a scene" });
  const next = button("Next", () => (player.state.scene === SCENES.length ? leave() : turn(1)), {
    class: "primary",
  });
  const words = h("div", { class: "stack" }, h("div", { "aria-live": "polite" }, title), body);
  const nav = h("nav", { class: "row", "aria-label": "Scenes" }, back, place, next);
  const element = h(
    "section",
    { class: "lesson", "aria-label": "Lesson" },
    words,
    h("div", { class: "task stack" }, task, ...Object.values(controls)),
    nav,
  );
  const toggle = button("Lesson", () => (player.state.scene === undefined ? go(1) : leave()));

  player.watch(() => {
    const { scene: number } = player.state;
    const scene = number === undefined ? undefined : SCENES[number - 1];
    if (!player.loading) wanted = undefined;
    element.hidden = !scene;
    setText(toggle, scene ? "Leave lesson" : "Lesson");
    if (scene && scene !== shown) {
      slots = [];
      setText(title, scene.title);
      fill(body, ...scene.text.map((text) => paragraph(text, slots)));
      fill(task, h("b", {}, "Try it. "), ...withMath(scene.task));
      setText(place, `${number} of ${SCENES.length}`);
      setText(next, number === SCENES.length ? "Finish" : "Next");
      back.disabled = number === 1;
      const kind = scene.control === "scale" || scene.control === "coins" ? scene.control : "button";
      for (const [name, control] of Object.entries(controls)) control.hidden = name !== kind;
    }
    // Off the button that began the lesson, where Space would end it.
    if (scene && document.activeElement === toggle && !shown) title.focus({ preventScroll: true });
    shown = scene;
    if (!scene) return;
    const { control } = scene;
    setText(
      controls.button,
      typeof control === "string"
        ? playback.playing
          ? "Stop"
          : "Watch it"
        : isOn(control.settings)
          ? control.off
          : control.on,
    );
    if (!player.fresh || !player.frame) return;
    const facts = new Map([...player.frame.facts, ["optimum", player.frame.optimum.value]]);
    for (const [name, slot] of slots) setText(slot, facts.get(name) ?? slot.textContent ?? "");
  });
  return { element, toggle, turn };
}
