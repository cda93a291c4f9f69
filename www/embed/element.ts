// <knapband-view>: the figure as a custom element. Its attributes are a link's parameters, and its text is
// an instance.
import type { Reading } from "#bindings";
import { h } from "../dom";
import { createFigure, type Figure } from "../player/figure";
import { isTaken, pressKey } from "../player/keys";
import { fragmentOf, PARAMETERS, readParameters } from "../state/link";
import { type Source, textSource } from "../state/state";
import { type Cue, createCue } from "./autoplay";

const ATTRIBUTES = PARAMETERS.filter((name) => name !== "scene");

export class KnapbandView extends HTMLElement {
  static observedAttributes = ["link", ...ATTRIBUTES];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #text = new MutationObserver(() => this.#schedule());
  #figure?: Figure;
  #cue?: Cue;
  #scheduled = false;
  /** What the current source was made from, so that changing a setting does not read it again. */
  #sourceKey = "";

  connectedCallback(): void {
    const figure = createFigure(() => false);
    const { element, player, playback } = figure;
    [this.#figure, this.#cue, this.#sourceKey] = [figure, createCue(figure), ""];
    element.onkeydown = (event) => {
      if (isTaken(event)) return;
      // Past its last step, a clicker's key goes on to the deck.
      const used = event.key.startsWith("Page")
        ? playback.advance(event.key === "PageDown" ? 1 : -1)
        : pressKey(event, player, playback);
      if (!used) return;
      event.preventDefault();
      event.stopPropagation();
    };
    element.querySelector("canvas")?.setAttribute("tabindex", "0");
    let shown = -1;
    player.watch(() => {
      element.dataset.theme = player.state.framing.theme ?? "";
      if (!player.frame || player.frame.step === shown) return;
      shown = player.frame.step;
      this.dispatchEvent(new CustomEvent("step", { detail: { step: shown, last: player.frame.last } }));
    });
    this.#root.replaceChildren(h("style", {}, FIGURE_STYLES), element);
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#text.disconnect();
    this.#figure?.dispose();
    this.#figure = this.#cue = undefined;
  }

  attributeChangedCallback(): void {
    this.#schedule();
  }

  play(): void {
    this.#whenReady(({ playback }) => playback.play());
  }

  pause(): void {
    this.#whenReady(({ playback }) => playback.pause());
  }

  seek(step: number): void {
    if (!Number.isSafeInteger(step) || step < 0)
      throw new RangeError("The step must be a whole number from 0.");
    this.#whenReady(({ playback }) => playback.seek(step));
  }

  /** One click of a clicker; false when that would go past the first or the last step. */
  advance(direction: 1 | -1): boolean {
    return this.#figure?.playback.advance(direction) ?? false;
  }

  /** Tells it that its slide has begun or ended. */
  cue(entering: boolean): void {
    if (entering) this.#cue?.enter();
    else this.#cue?.leave();
    // Focus that stayed behind would go on swallowing the clicker.
    if (!entering && this.#root.activeElement instanceof HTMLElement) this.#root.activeElement.blur();
  }

  #whenReady(action: (figure: Figure) => void): void {
    const figure = this.#figure;
    if (figure?.playback.playing) action(figure);
    else figure?.player.onceFresh(() => action(figure));
  }

  /** While the page is being parsed, the element's text may be only partly there. */
  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => this.#open());
    else queueMicrotask(() => this.#open());
  }

  async #open(): Promise<void> {
    this.#scheduled = false;
    const player = this.#figure?.player;
    if (!player) return;
    const given = fragmentOf(this.getAttribute("link") ?? "");
    for (const name of ATTRIBUTES)
      if (this.hasAttribute(name)) given.set(name, this.getAttribute(name) ?? "");
    const text = this.textContent?.trim() ?? "";
    const key = JSON.stringify([text, ...["example", "generate", "data"].map((name) => given.get(name))]);
    try {
      const state = await readParameters(given, text ? textSource(text) : undefined);
      const source: Source = key === this.#sourceKey ? player.state.source : state.source;
      const adjust = ({ pruneFirst }: Reading) =>
        text && !given.has("survivors") ? { survivors: pruneFirst } : {};
      if (await player.open({ ...state, source, framing: { embed: "transport", ...state.framing } }, adjust))
        this.#sourceKey = key;
    } catch (error) {
      player.report(error);
    }
  }
}

if (!customElements.get("knapband-view")) customElements.define("knapband-view", KnapbandView);
