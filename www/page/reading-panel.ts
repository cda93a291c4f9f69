// How the text was read: what was assumed, and the items as an editable table.
import { button, field, fill, grid, h, setOptions, setText } from "../dom";
import type { Player } from "../player/player";
import { type Source, type TextSource, textSource } from "../state/state";
import { createPager } from "./pager";

const FIELDS = ["name", "weight", "profit", "count"];
const PAGE = 20;

/** `load` shows another text in the box and in the figure. */
export function createReadingPanel(
  player: Player,
  load: (source: TextSource) => Promise<boolean>,
): HTMLElement {
  const [notes, summary, table] = [
    h("ul", { class: "notes" }),
    h("summary"),
    h("div", { class: "scroll editable" }),
  ];
  const capacity: HTMLInputElement = h("input", {
    inputmode: "decimal",
    onchange: () => edit(undefined, "capacity", capacity.value),
  });
  const chooser: HTMLSelectElement = h("select", {
    onchange: () => reread({ index: chooser.selectedIndex }),
  });
  const chooserField = field("Case", chooser);
  const pager = createPager(PAGE, () => list());
  /** The sources from before each edit. An edit rewrites the text, so it can be undone. */
  let earlier: Source[] = [];
  let edited: Source | undefined;
  let listed: Source | undefined;

  function reread(patch: Partial<TextSource>): void {
    const { source } = player.state;
    if (source.kind === "text") load({ ...source, ...patch });
  }

  async function edit(row: number | undefined, name: string, text: string): Promise<void> {
    try {
      const before = player.state.source;
      const source = textSource(await player.engine.call("edit", row, name, text));
      edited = source;
      earlier.push(before);
      if (!(await load(source))) earlier.pop();
    } catch (error) {
      player.report(error);
    }
  }

  const undo = button("Undo edit", () => {
    edited = earlier.pop();
    if (edited?.kind === "text") load(edited);
    else if (edited) player.open({ ...player.state, source: edited });
  });

  async function list(): Promise<void> {
    if (!details.open || !player.reading) return;
    const { offset } = pager;
    const query = { pruned: false, sort: 0, descending: false, offset, limit: PAGE };
    const listing = await player.engine.call("items", player.settings, query).catch(() => undefined);
    if (!listing || pager.show(listing.total)) return;
    capacity.value = listing.capacity;
    const rows = listing.rows.map((cells, index) => {
      const [row, item] = [offset + index, `item ${offset + index + 1}`];
      const inputs = FIELDS.map((name, column) => {
        const onchange = (): Promise<void> => edit(row, name, input.value);
        const input = h("input", {
          value: cells[column],
          "aria-label": `${name} of ${item}`,
          placeholder: column === 0 ? row + 1 : undefined,
          onchange,
        });
        return input;
      });
      return [...inputs, button("×", () => edit(row, "remove", ""), { "aria-label": `Remove ${item}` })];
    });
    // The table is rebuilt after each edit, and the user may already be in the next cell.
    const active = table.contains(document.activeElement) ? document.activeElement : null;
    const typing =
      active instanceof HTMLInputElement && active.value !== active.defaultValue ? active.value : undefined;
    fill(
      table,
      grid([["Name", "Weight", "Profit", "Count", h("span", { class: "unseen" }, "Remove")], ...rows]),
      pager.element,
    );
    const again = [...table.querySelectorAll<HTMLInputElement>("input, button")].find(
      (control) => control.ariaLabel === active?.ariaLabel,
    );
    again?.focus();
    if (again && typing !== undefined) again.value = typing;
    else again?.select?.();
  }

  const tools = h(
    "div",
    { class: "row" },
    field("Capacity", capacity),
    button("Add item", () => edit(undefined, "add", "")),
  );
  const details = h("details", { ontoggle: list }, summary, h("div", { class: "stack" }, tools, table, undo));

  player.watch(() => {
    const { reading, state } = player;
    if (!reading || player.loading || state.source === listed) return;
    const { source } = state;
    listed = source;
    if (source !== edited) {
      earlier = [];
      pager.offset = 0;
      details.open = source.kind === "text";
    }
    undo.hidden = earlier.length === 0;
    const items = `${reading.items.toLocaleString("en")} ${reading.items === 1 ? "item" : "items"}`;
    setText(summary, source.kind === "text" ? `${items}. ${reading.format}` : `Edit the ${items}`);
    const choices = reading.choices.map(([note, label, key, value]) => {
      const choose = (): void =>
        reread({ options: { ...(source.kind === "text" ? source.options : {}), [key]: value } });
      return h("li", {}, `${note} `, button(label, choose, { class: "link" }));
    });
    fill(notes, ...choices, ...reading.notes.map((note) => h("li", {}, note)));
    notes.hidden = notes.childElementCount === 0;
    chooserField.hidden = reading.names.length < 2;
    setOptions(
      chooser,
      reading.names.map((name, index) => [
        String(index),
        `${index + 1} of ${reading.names.length}${name && `: ${name}`}`,
      ]),
    );
    chooser.selectedIndex = source.kind === "text" ? source.index : 0;
    list();
  });
  chooserField.hidden = notes.hidden = true;
  return h("div", { class: "stack" }, chooserField, notes, details);
}
