// Gets the WebAssembly, once for all the figures of a page.
//
// The site has it twice. The light build lacks the readers and writers, which a figure of an example does
// not need and which would put the first download past its budget.
import { decompress, fromBase64 } from "../state/bytes";

const inlined = INLINE_WASM;
/** Whether this script carries the complete build inside it. */
export const SELF_CONTAINED = inlined !== "";

const builds = new Map<boolean, Promise<ArrayBuffer>>();

async function download(complete: boolean): Promise<ArrayBuffer> {
  if (SELF_CONTAINED) return (await decompress(fromBase64(inlined), "gzip")).arrayBuffer();
  try {
    const response = await fetch(complete ? "knapband_bg.wasm" : "knapband_light.wasm");
    if (!response.ok) throw new Error(response.statusText);
    return await response.arrayBuffer();
  } catch {
    builds.delete(complete);
    throw new Error("The solver could not be downloaded. Check the connection, and try again.");
  }
}

export function loadWasm(complete: boolean): Promise<ArrayBuffer> {
  const build = builds.get(complete) ?? download(complete);
  builds.set(complete, build);
  return build;
}
