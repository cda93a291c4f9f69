// Choosing, pasting, dropping and opening an instance.
import { button, field, h, setOptions } from "../dom";
import { EngineError } from "../engine/connection";
import type { Player } from "../player/player";
import { EXAMPLES, example, type TextSource, textSource } from "../state/state";
import { openGenerator } from "./generator";
import { openSource } from "./open-source";
import { createReadingPanel } from "./reading-panel";
import { createTextBox } from "./text-box";

function createExamplePicker(player: Player): HTMLSelectElement {
  const onchange = (): void => {
    const { value } = picker;
    if (value === "generate") openGenerator(player);
    else if (EXAMPLES.has(value)) player.open({ ...example(value), framing: player.state.framing });
    player.notify();
  };
  const picker = h("select", { "aria-label": "Example", onchange });
  player.watch(() => {
    if (player.loading) return;
    const { source } = player.state;
    const own: [string, string][] =
      source.kind === "example" ? [] : [["own", source.kind === "text" ? "Your own" : "Generated"]];
    setOptions(picker, [
      ...own,
      ...[...EXAMPLES].map(([name, { label }]): [string, string] => [name, label]),
      ["generate", "Generate…"],
    ]);
    const value = source.kind === "example" ? source.name : "own";
    if (picker.value !== value) picker.value = value;
  });
  return picker;
}

function acceptDrops(take: (file: File) => void): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  });
}

function lacksCapacity(error?: Error): boolean {
  return error instanceof EngineError && error.failure.missingCapacity === true;
}

/** Whether most of the old text still stands, at the start and the end of the new one. */
function isEditOf(old: string | Blob, text: string): boolean {
  if (typeof old !== "string") return false;
  let [start, end] = [0, 1];
  while (start < old.length && old[start] === text[start]) start++;
  while (start + end <= Math.min(old.length, text.length) && old.at(-end) === text.at(-end)) end++;
  return start + end > 0.75 * old.length;
}

export function createInstancePanel(player: Player): HTMLElement {
  /** The latest text that the user gave, whether or not it could be read. */
  let attempt: TextSource | undefined;
  const given = new WeakSet<TextSource>();
  let current = player.state.source;
  const load = (source: TextSource): Promise<boolean> => {
    attempt = source;
    given.add(source);
    return openSource(player, source);
  };
  const box = createTextBox(player, async (text) => {
    // Answers about the layout outlive an edit. A typed capacity does only while the text has none.
    const { capacity, ...options } =
      attempt && isEditOf(attempt.input, text) ? attempt.options : ({} as TextSource["options"]);
    const source = { ...textSource(text), options };
    const lacking = !(await load(source)) && attempt === source && lacksCapacity(player.error);
    if (lacking && capacity) load({ ...source, options: { ...options, capacity } });
  });
  const take = (file: File): void => {
    box.show(file);
    load(textSource(file));
  };
  acceptDrops(take);
  const onchange = (): void => {
    if (files.files?.[0]) take(files.files[0]);
    files.value = "";
  };
  const files = h("input", { type: "file", hidden: true, "aria-label": "File", onchange });

  const capacity = h("input", { inputmode: "decimal" });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    if (attempt) load({ ...attempt, options: { ...attempt.options, capacity: capacity.value } });
  };
  const ask = h(
    "form",
    { class: "row", onsubmit },
    field("Missing capacity", capacity),
    h("button", { class: "primary" }, "Solve"),
  );

  player.watch(() => {
    const { error, state, loading } = player;
    const missing = lacksCapacity(error);
    if (!loading)
      ask.hidden = !(missing || (!ask.hidden && error && attempt?.options.capacity !== undefined));
    if (loading || state.source === current) return;
    current = state.source;
    // A text that arrives in a link or a message is shown too.
    if (current.kind === "text" && !given.has(current)) {
      attempt = current;
      given.add(current);
      box.showLoaded();
    }
  });

  const replace = (source: TextSource): Promise<boolean> => {
    if (source.input !== attempt?.input) box.show(source.input);
    return load(source);
  };
  const top = h(
    "div",
    { class: "row" },
    createExamplePicker(player),
    button("Open file", () => files.click()),
    files,
  );
  return h(
    "section",
    { class: "instance", "aria-label": "Input" },
    top,
    box.element,
    ask,
    createReadingPanel(player, replace),
  );
}
