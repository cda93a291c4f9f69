// Controls that are bound to one setting each.
import type { Settings } from "#bindings";
import { field, h, select, setText } from "../dom";
import type { Player } from "../player/player";

type KeyOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings];

export function choice<Key extends KeyOf<string>>(
  player: Player,
  name: string,
  key: Key,
  options: Partial<Record<Settings[Key], string>>,
): HTMLElement {
  const control = select(options as Record<string, string>, (value) => player.change({ [key]: value }));
  player.watch(() => {
    if (control.value !== player.settings[key]) control.value = player.settings[key];
  });
  return field(name, control);
}

export function checkbox(
  player: Player,
  name: string,
  read: (settings: Settings) => boolean,
  write: (on: boolean) => Partial<Settings>,
): HTMLElement {
  const control: HTMLInputElement = h("input", {
    type: "checkbox",
    onchange: () => player.change(write(control.checked)),
  });
  player.watch(() => {
    control.checked = read(player.settings);
  });
  return h("label", { class: "check" }, control, name);
}

export function toggle(player: Player, name: string, key: KeyOf<boolean>): HTMLElement {
  return checkbox(
    player,
    name,
    (settings) => settings[key],
    (on) => ({ [key]: on }),
  );
}

/** A whole number, 0 or more. What is not one yet is left for the user to finish. */
export function number(player: Player, name: string, key: KeyOf<number>): HTMLElement {
  const oninput = (): unknown =>
    control.value !== "" && control.validity.valid && player.change({ [key]: control.valueAsNumber });
  const control = h("input", {
    type: "number",
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    oninput,
    onblur: () => player.notify(),
  });
  player.watch(() => {
    if (document.activeElement !== control && control.valueAsNumber !== player.settings[key])
      control.value = String(player.settings[key]);
  });
  return field(name, control);
}

export type Slider = {
  min: number;
  max: number;
  step: number;
  read(settings: Settings): number;
  write(value: number, settings: Settings): Partial<Settings>;
  show(value: number): string;
};

export function slider(
  player: Player,
  name: string,
  { min, max, step, read, write, show }: Slider,
): HTMLElement {
  const oninput = (): void => player.change(write(control.valueAsNumber, player.settings));
  const [control, shown] = [
    h("input", { type: "range", min, max, step, "aria-label": name, oninput }),
    h("span", { class: "shown", "aria-hidden": "true" }),
  ];
  player.watch(() => {
    const value = read(player.settings);
    if (shown.textContent === show(value)) return;
    control.value = String(value);
    control.ariaValueText = show(value);
    setText(shown, show(value));
  });
  return field(name, control, shown);
}

export function scaleSlider(player: Player): HTMLElement {
  return slider(player, "Scale", {
    min: 0,
    max: 1.5,
    step: 0.01,
    read: ({ scale }) => scale,
    write: (scale) => ({ scale }),
    show: (scale) => `${scale}×`,
  });
}

/** Shows `element` only while `holds`. */
export function when<Shown extends HTMLElement>(
  player: Player,
  holds: (settings: Settings) => boolean,
  element: Shown,
): Shown {
  player.watch(() => {
    element.hidden = !holds(player.settings);
  });
  return element;
}

export function row(...children: HTMLElement[]): HTMLElement {
  return h("div", { class: "row" }, ...children);
}
