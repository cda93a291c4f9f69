// The page's handle on its worker. It starts on the light build, and moves to the complete one when a call
// needs that.
import type { Source } from "../state/state";
import { Connection } from "./connection";
import { loadWasm, SELF_CONTAINED } from "./wasm";
import type { Commands } from "./worker";

/** What a call rejects with when its worker is stopped. */
export class Stopped extends Error {}

const NEED_READERS: (keyof Commands)[] = ["data", "decode", "edit", "write"];

export class Engine {
  private connection?: Connection;
  private complete = false;
  private stopped = false;
  /** The instance that the worker holds. */
  private source?: Source;
  private queue: Promise<unknown> = Promise.resolve();

  /** Calls run one after another. */
  call<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    const source = name === "load" ? (args[0] as Source) : undefined;
    const result = this.queue.then(async () => {
      const connection = await this.connect(
        SELF_CONTAINED || source?.kind === "text" || NEED_READERS.includes(name),
      );
      const reply = await connection.send(name, args);
      this.source = source ?? this.source;
      return reply;
    });
    this.queue = result.catch(() => {});
    return result as Promise<Awaited<ReturnType<Commands[Name]>>>;
  }

  private async connect(complete: boolean): Promise<Connection> {
    if (this.connection && (this.complete || !complete)) return this.connection;
    const wasm = await loadWasm(complete);
    if (this.stopped) throw new Stopped();
    this.connection?.stop(new Stopped());
    [this.connection, this.complete] = [new Connection(), complete];
    await this.connection.send("start", [wasm]);
    if (this.source) await this.connection.send("load", [this.source]);
    return this.connection;
  }

  stop(): void {
    this.stopped = true;
    this.connection?.stop(new Stopped("The work was cancelled."));
  }
}
