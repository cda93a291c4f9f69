// How the text was read: the items, which can be edited, and what was assumed.
import { button, field, fill, h, setOptions, setText } from "../dom";
import type { Player } from "../player/player";
import { type Source, type TextSource, textSource } from "../state/state";
import type { Draft } from "./draft";
import { createItemTable } from "./item-table";

export function createReadingPanel(player: Player, draft: Draft): HTMLElement {
  const [notes, summary] = [h("ul", { class: "notes", hidden: true }), h("summary")];
  /** An edit rewrites the text, so each leaves a way back. */
  let undos: (() => Promise<unknown>)[] = [];
  /** Edits run in turn, each on the result of the last; `editing` counts those that are waiting. */
  let [queue, editing] = [Promise.resolve(), 0];
  let listed: Source | undefined;

  const enqueue = (work: () => Promise<unknown>): void => {
    editing++;
    const done = (): void => {
      undo.hidden = undos.length === 0;
      if (--editing === 0 && !player.error) table.refresh();
    };
    queue = queue
      .then(work)
      .catch((error) => player.report(error))
      .then(done);
  };
  const table = createItemTable(player, (row, name, text) =>
    enqueue(async () => {
      const source = textSource(await player.engine.call("edit", row, name, text));
      undos.push(draft.snapshot());
      await draft.rewrite(source);
    }),
  );
  const undo = button("Undo edit", () => enqueue(async () => undos.pop()?.()), { hidden: true });
  const details: HTMLDetailsElement = h(
    "details",
    { ontoggle: () => details.open && table.refresh() },
    summary,
    h("div", { class: "stack" }, table.element, undo),
  );

  const reread = (patch: (source: TextSource) => Partial<TextSource>): void => {
    const { source } = player.state;
    if (source.kind === "text") draft.load({ ...source, ...patch(source) });
  };
  const chooser: HTMLSelectElement = h("select", {
    onchange: () => reread(() => ({ index: chooser.selectedIndex })),
  });
  const chooserField = field("Case", chooser);
  chooserField.hidden = true;

  player.watch(() => {
    const { reading, loading, state } = player;
    if (!reading || loading || state.source === listed) return;
    const { source } = state;
    listed = source;
    if (editing === 0) {
      [undos, undo.hidden, details.open] = [[], true, source.kind === "text"];
      if (details.open) table.refresh(true);
    }
    const items = `${reading.items.toLocaleString("en")} ${reading.items === 1 ? "item" : "items"}`;
    setText(
      summary,
      source.kind === "text" && draft.isOwn(source) ? `${items}. ${reading.format}` : `Edit the ${items}`,
    );
    const choices = reading.choices.map(([note, label, key, value]) => {
      const choose = (): void => reread(({ options }) => ({ options: { ...options, [key]: value } }));
      return h("li", {}, `${note} `, button(label, choose, { class: "link" }));
    });
    fill(notes, ...choices, ...reading.notes.map((note) => h("li", {}, note)));
    notes.hidden = notes.childElementCount === 0;
    const { names } = reading;
    chooserField.hidden = names.length < 2;
    setOptions(
      chooser,
      names.map((name, index) => [String(index), `${index + 1} of ${names.length}${name && `: ${name}`}`]),
    );
    chooser.selectedIndex = source.kind === "text" ? source.index : 0;
  });
  // The notes come last, so that their going does not move the table under the pointer.
  return h("div", { class: "stack" }, chooserField, details, notes);
}
