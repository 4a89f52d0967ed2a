/** The data that Python sends. Each type mirrors the TypedDict of its name in eisviz/scene. */

/** A vertex is its index in `GraphScene.vertices`; an iteration is the vertices picked so far. */
export type Path = number[];
export type Point = [number, number];
export type Runs = number[];
/** An amount under each of the `ACCOUNTINGS`. */
export type Borne = [number, number, number];
export const ACCOUNTINGS = ["spent", "push-out", "turan"] as const;
export type Accounting = (typeof ACCOUNTINGS)[number];
export type State = "solution" | "picked" | "removing" | "ruled-out" | "deleted" | "available";
export type QuestionKind = "pick" | "removed" | "row" | "count";

export interface Vertex {
  name: string;
  tag: string;
  width: number;
  at: Point;
}

export interface GraphScene {
  vertices: Vertex[];
  edges: [number, number][];
  m: number;
}

export interface CostScene {
  alpha: number;
  beta: number;
  beta_text: string;
  preset: "tight" | "paper" | null;
  first_failure: Path | null;
  bound: number;
  per_solution: number;
  skyline: Borne[];
  evened: number[];
  running: Point[];
}

export interface Scene {
  title: string;
  graph: GraphScene;
  pseudocode: [number, string][];
  steps: string | null;
  solutions: string | null;
  omega: number | null;
  cost: CostScene | null;
}

export interface TreeNode {
  parent: number | null;
  vertex: number | null;
  x: number;
  depth: number;
  slot: number;
  status: "path" | "current" | "picked" | "finished" | "future";
  siblings: number;
  count: string | null;
  small: boolean;
  cost: { borne: Borne; inflow: Borne; breaks: boolean } | null;
}

export interface TreeFrame {
  trunk: Path;
  nodes: TreeNode[];
  focus: number;
  width: number;
  whole: boolean;
  unfolded: boolean;
}

export interface RowParts {
  kept: Runs;
  r_row: Runs;
  stored: boolean;
  child: Runs;
}

export interface RowScene {
  vertex: number;
  runs: Runs;
  parts: RowParts | null;
}

export interface SplitScene {
  closed: number[];
  ribbons: { column: number; length: number; to_r_row: boolean; offset: number }[];
  partial_order: number[];
  child_order: number[];
  shifts: [number, number][] | null;
  example: number | null;
}

export interface LevelScene {
  depth: number;
  picked: number;
  deleted: string[];
  positions: string[];
  removed_rows: string[];
  r_rows: string[];
  shifts: string[] | null;
}

export type Structure = "matrix" | "positions" | "shifts" | "removed_rows" | "r_rows";
export type Space = Record<Structure | "total" | "input_size" | "plain_matrix" | "copies", number>;

export interface CostFrame {
  own: number;
  received: number;
  kept: number;
  pushed: number;
  shares: { vertex: number | null; amount: number }[];
  charged: number;
  condition: { verdict: "holds" | "fails" | "small"; formula: string; numbers: string };
  running: Point | null;
  skyline_bar: number | null;
  narration: [string, string, string];
}

export interface Question {
  kind: QuestionKind;
  prompt: string;
  options: { vertex: number; right: boolean; reason: string }[];
  numbers: string[];
  explanation: string;
}

export interface Frame {
  step: string | null;
  kind: "output" | "pick" | "return" | "delete" | "done";
  line: number | null;
  solutions_so_far: string | null;
  solution: Path;
  picked: number | null;
  order: number[];
  narration: string;
  graph: { states: State[]; degrees: (number | null)[] };
  tree: TreeFrame;
  rows: { rows: RowScene[]; leaving: RowScene | null; split: SplitScene | null };
  stack: { levels: LevelScene[]; space: Space };
  latest: Path[];
  cost: CostFrame | null;
  questions: Question[];
}

export interface Workbench {
  gallery: { name: string; title: string; note: string; sizes: [number, number, number] | null }[];
  chosen: string | null;
  size: number | null;
  formats: string[];
  can_undo: boolean;
  can_redo: boolean;
  python: string;
  json: string;
}
