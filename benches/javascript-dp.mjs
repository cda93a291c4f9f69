// Times the plain JavaScript table on an instance from standard input. It has a process of its own, because
// V8 slows down all typed arrays in a process where a WebAssembly memory has grown.
import { json } from "node:stream/consumers";
import { javascriptDp } from "./peers.mjs";
import { timed } from "./report.mjs";

const instance = await json(process.stdin);
console.log(JSON.stringify(timed(() => javascriptDp(instance), 3000, 1)));
