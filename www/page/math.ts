// Typesets the page's own formulas as MathML. Between dollar signs, `_` and `^` lower and raise the next token,
// `√` takes the root of the token after it, and braces group.

const TOKEN = /\{[^}]*\}|max|min|ln|\d+(?:\.\d+)?|\S/gu;

function node(tag: string, ...children: (Node | string)[]): Element {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  element.append(...children);
  if (tag === "mo") element.setAttribute("stretchy", "false");
  return element;
}

function atom(token: string): Element {
  if (token.startsWith("{")) return node("mrow", ...typeset(token.slice(1, -1)));
  const element = node(/^\d/.test(token) ? "mn" : /^[\p{L}∞]/u.test(token) ? "mi" : "mo", token);
  if (token === "ln") element.setAttribute("style", "padding: 0 0.17em");
  if ("/′⁺⁻".includes(token)) for (const side of ["lspace", "rspace"]) element.setAttribute(side, "0");
  return element;
}

/** Without a mathematical font, a subscript would hang from the base's descender. */
function onBaseline(base: Element | string): Element {
  const padded = node("mpadded", base);
  padded.setAttribute("depth", "0");
  return padded;
}

function typeset(formula: string): Element[] {
  const [tokens, parts] = [[...(formula.match(TOKEN) ?? [])], [] as Element[]];
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    if (token === "_") parts.push(node("msub", onBaseline(parts.pop() ?? ""), atom(tokens.shift() ?? "")));
    else if (token === "^") parts.push(node("msup", parts.pop() ?? "", atom(tokens.shift() ?? "")));
    else if (token === "√") parts.push(node("msqrt", atom(tokens.shift() ?? "")));
    else parts.push(atom(token));
  }
  return parts;
}

export function withMath(text: string): (Node | string)[] {
  return text.split("$").map((part, index) => (index % 2 ? node("math", ...typeset(part)) : part));
}
