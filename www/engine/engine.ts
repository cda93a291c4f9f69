// The page's handle on a worker. It is a classic worker made from a string, which also runs from file://
// and in a sandboxed frame.
import { decompress, fromBase64 } from "../state/bytes";
import type { Commands, Failure, Reply } from "./worker";

export class EngineError extends Error {
  constructor(readonly failure: Failure) {
    super(
      failure.crashed ? "The solver ran out of memory or hit a fault, and was restarted." : failure.message,
    );
  }
}

/** What a call rejects with when its worker is stopped. */
export class Stopped extends Error {}

const inlined = INLINE_WASM;
/** Whether this script carries its own WebAssembly. */
export const SELF_CONTAINED = inlined !== "";

let wasm: Promise<ArrayBuffer> | undefined;
let script: string | undefined;

async function fetchWasm(): Promise<ArrayBuffer> {
  if (SELF_CONTAINED) return (await decompress(fromBase64(inlined), "gzip")).arrayBuffer();
  const response = await fetch("knapband_bg.wasm");
  if (!response.ok) throw new Error(`The solver could not be downloaded (HTTP ${response.status}).`);
  return response.arrayBuffer();
}

/** Shared by all the figures of a page. */
export function loadWasm(): Promise<ArrayBuffer> {
  wasm ??= fetchWasm();
  return wasm;
}

export class Engine {
  private readonly worker: Worker;
  private readonly started: Promise<unknown>;
  private readonly waiting: { resolve(result: unknown): void; reject(error: Error): void }[] = [];
  private ended?: Error;

  constructor() {
    script ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    this.worker = new Worker(script);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const call = this.waiting.shift();
      if ("failure" in data) call?.reject(new EngineError(data.failure));
      else call?.resolve(data.result);
    };
    this.worker.onerror = () =>
      this.stop(new Error("The solver could not start. This page needs workers and WebAssembly with SIMD."));
    this.started = loadWasm().then((bytes) => this.send("start", [bytes]));
    // The calls that wait for it report its failure.
    this.started.catch(() => {});
  }

  private send(name: keyof Commands, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      this.worker.postMessage([name, args]);
      this.waiting.push({ resolve, reject });
    });
  }

  async call<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    await this.started;
    return (await this.send(name, args)) as Awaited<ReturnType<Commands[Name]>>;
  }

  /** Ends the worker wherever it is, and frees its memory. */
  stop(reason: Error = new Stopped("The work was cancelled.")): void {
    this.worker.terminate();
    this.ended = reason;
    for (const call of this.waiting.splice(0)) call.reject(reason);
  }
}
