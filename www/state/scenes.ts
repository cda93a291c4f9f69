// The lesson. A name in braces is filled from the figure's facts, so every number comes from the solver.
// Links store a scene's position, so scenes are only ever added at the end.
import type { Settings } from "#bindings";
import { example, type Framing, type State } from "./state";

export type Scene = {
  title: string;
  example: string;
  settings: Partial<Settings>;
  text: string[];
  task: string;
  /** The control that the task needs: one of three, or a button that switches to other settings and back. */
  control: "play" | "scale" | "coins" | { on: string; off: string; settings: Partial<Settings> };
};

const WHOLE_TABLE: Partial<Settings> = {
  rule: "fixed",
  halfWidth: 99_999,
  curves: "optimum",
  order: "given",
};

export const SCENES: Scene[] = [
  {
    title: "The table you know",
    example: "tiny",
    settings: { ...WHOLE_TABLE, curves: "none", step: 5, cell: 9 },
    text: [
      "Cell $f[i][j]$ is the most profit that the first $i$ items give within weight $j$. It is the better of two cells above it: skip the item, or take it.",
      "Here {rows} items and {columns} columns make {fullCells} cells. The capacity usually grows with the number of items, so twice the items means four times the work.",
    ],
    task: "Point at any cell to see its two parents, then watch the rest fill.",
    control: "play",
  },
  {
    title: "The optimum is a path",
    example: "tiny",
    settings: { ...WHOLE_TABLE, step: 9 },
    text: [
      "Follow the best selection down the table. It moves right where it takes an item and straight down where it skips one, and it ends at {optimum}.",
      "That orange path visits one cell in each of the {rows} rows. If those cells are right, the answer is right. The rest of the {fullCells} are computed only because we do not know where the path runs.",
    ],
    task: "Trace the answer back, and see it touch one cell a row.",
    control: "play",
  },
  {
    title: "Shuffle, and the path goes straight",
    example: "medium",
    settings: { ...WHOLE_TABLE, order: "sorted", step: 1000 },
    text: [
      "Now there are {rows} items. With the best ones first, the optimum takes nearly all of the early rows and few of the late ones, so its path reaches the right edge early and then runs straight down it.",
      "In random order, any tenth of the rows holds about a tenth of its weight, so it hugs the diagonal. The path on show strays up to {stray} columns from it, out of {columns}.",
    ],
    task: "Shuffle the items, and watch that number.",
    control: { on: "Shuffle", off: "Sort again", settings: { order: "shuffled" } },
  },
  {
    title: "How far does it stray? About √i",
    example: "medium",
    settings: { view: "shuffles", step: 4 },
    text: [
      "Here is the same optimum under {trials} shuffles, measured from the diagonal. Each row nudges a path left or right, and the nudges mostly cancel, so after $i$ rows it has drifted only about $√i$ nudges. At the end all paths meet again, as they hold the same items.",
      "At row {row}, 95% are within {typical} columns. A tail bound such as Hoeffding's, which must hold for almost every shuffle, allows {halfWidth}.",
    ],
    task: "Go four times as far down. The spread only about doubles.",
    control: { on: "Four times as far", off: "Back up", settings: { step: 16 } },
  },
  {
    title: "So compute only a band",
    example: "medium",
    settings: { curves: "optimum", step: 620 },
    text: [
      "That is all of Algorithm 1: shuffle, then fill only the columns within $Δ_i$ of the diagonal $μ_i$. Other cells may come out too small, but the path's cells do not.",
      "This band has {cells} cells, {share} of the table, and finds {answer}. The chance that a shuffle leads the path out is {bound}. The table's width grows like $n$ and the band's like $√n$, so the time falls from $n^2 w_{max}$ to about $n^{1.5} w_{max}$.",
    ],
    task: "See the cells that come out too small. The path avoids them.",
    control: {
      on: "Colour by shortfall",
      off: "Colour by profit",
      settings: { colour: "shortfall", step: 1000 },
    },
  },
  {
    title: "Narrow it until it fails",
    example: "medium",
    settings: { scale: 0.4, curves: "optimum", straighten: true, step: 1000 },
    text: [
      "The proof is cautious. Here the band is drawn upright and at {scale} of its proven width. Below the full width, the promise is void.",
      "Right now the {path}, and the band finds {answer} where the optimum is {optimum}. Whatever it finds still fits the knapsack.",
    ],
    task: "Drag the scale down. Does the answer go wrong as soon as the path leaves?",
    control: "scale",
  },
  {
    title: "Greedy is nearly right",
    example: "near-miss",
    settings: { view: "greedy" },
    text: [
      "The paper's second result is for items with many copies. It starts from greedy: take the most profit per weight until something does not fit. That gives {greedy} here, only {gain} short.",
      "The optimum adds just {added} and removes {removed}. However many items there are, fewer changes than the largest weight $u$ suffice each way. But which? Keeping $u$ copies of each of $u$ weights leaves $u^2$ candidates.",
    ],
    task: "Watch greedy pack, stop, and get corrected.",
    control: "play",
  },
  {
    title: "Coins can pay almost anything",
    example: "near-miss",
    settings: { view: "coins" },
    text: [
      "To rule candidates out, we swap them for better items of exactly the same total weight. Think of those weights as coins.",
      "The coins {coins} have gcd {gcd}, and the largest multiple of it that they cannot pay is {gap}. Erdős and Graham bound that last gap, here by {bound}, a bound that falls as more coins of that size and gcd are added.",
    ],
    task: "Knock a coin out. Which one changes the gcd the most?",
    control: "coins",
  },
  {
    title: "Collecting bases",
    example: "evens-first",
    settings: { step: 24 },
    text: [
      "Each column is the unused copies of one weight; together they are $I⁺$. Take a batch of similar weights, pick a threshold $r$, here {r}, and walk the copies, best first.",
      "A weight is ripe once it shows $2r + 2$ copies, here {ripe}. The first {places} ripe weights become our coins: the bases. The optimum makes so few changes that it can use up only $k$ of them, here {k}.",
    ],
    task: "Fill the tray. $L$ appears: with any $k$ bases knocked out, the gcd of the rest divides it.",
    control: { on: "Fill the tray", off: "Go back", settings: { step: 39 } },
  },
  {
    title: "The exchange",
    example: "evens-first",
    settings: { step: 41 },
    text: [
      "Now another weight ripens. If $L$ divides it, the bases can pay for a few of its copies exactly, whichever {k} are used up: see the two equal bars.",
      "Those bases came earlier, so they are no worse. An optimum therefore never needs more than $3r + 1$ copies of this weight: {cap}, with $r$ at {r}. If $L$ does not divide it, it joins the bases late.",
    ],
    task: "Step back to the late base. Had the optimum used up the odd bases, the even ones could not have paid an odd total.",
    control: { on: "Show the late base", off: "Show the exchange", settings: { step: 40 } },
  },
  {
    title: "The staircase",
    example: "ladder-1023",
    settings: {},
    text: [
      "Repeat that for every batch, on both sides of the greedy prefix, with $r$ doubling. Many weights may keep a few copies, and only a few weights may keep many, so the survivors form a staircase.",
      "Each stair holds about $u$ copies times a constant, and there are only logarithmically many. That is Theorem 6. Here $u$ is {largest}, and it cuts {proximity} candidates to {theorem}.",
    ],
    task: "Watch the stairs being cut, round by round.",
    control: "play",
  },
  {
    title: "The pipeline, and its price",
    example: "ladder-255",
    settings: {},
    text: [
      "Theorem 8 runs the band on the survivors, as signed items that add to the greedy prefix or take from it. Of {copies} copies, proximity keeps {proximity} and Theorem 6 keeps {theorem}. That is about $u$ rows and a band $u^{1.5}$ wide, so the time is about $u^{2.5}$ however many copies there are.",
      "But “about” hides large constants: the theorem removes only {theoremShare} here, and the band has {cells} cells. Bound fixing, an older trick with no such guarantee, leaves {fixed} copies and {fixedCells} cells.",
    ],
    task: "Add bound fixing, and see which copies it cuts.",
    control: { on: "Add bound fixing", off: "The paper alone", settings: { boundFixing: true, step: 1e6 } },
  },
];

/** How a scene, counted from 1, begins. */
export function sceneState(number: number | undefined, framing: Framing): State | undefined {
  const scene = SCENES[(number ?? 0) - 1];
  return scene && { ...example(scene.example, scene.settings), framing, scene: number };
}
