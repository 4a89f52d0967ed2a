/** Written by write_types.py: run `npm run types`. Python documents each field. */

export const VIEWS = ["recursion", "cost", "rows", "stack"] as const;
export const ACCOUNTINGS = ["spent", "turan", "push-out"] as const;
export const QUESTION_KINDS = ["pick", "removed", "row", "count", "cost"] as const;
export type Path = number[];
export type ViewName = "recursion" | "cost" | "rows" | "stack";
export type Panel = "recursion" | "cost" | "rows" | "stack" | "solutions";
export type Accounting = "spent" | "turan" | "push-out";
export type Light = "graph" | "code" | "tree" | "solutions" | "claim" | "bills" | "cells" | "clique" | "bill" | "growth" | "ledger" | "limits" | "matrix" | "split" | "words" | "records";
export type State = "solution" | "picked" | "removing" | "ruled-out" | "deleted" | "available";
export type QuestionKind = "pick" | "removed" | "row" | "count" | "cost";
export type Text = (string | Marked)[];
export type Point = [number, number];

export interface Scene {
  title: string;
  graph: GraphScene;
  rule: string;
  rules: Record<string, string>;
  pseudocode: [number, string, string][];
  glossary: Record<string, string>;
  steps: string | null;
  solutions: string | null;
  omega: number | null;
  clique: number[];
  cost: CostScene | null;
  unreached: Unreached | null;
}

export interface Frame {
  step: string | null;
  kind: "output" | "pick" | "return" | "delete" | "done";
  line: number | null;
  solutions_so_far: string | null;
  rank: string | null;
  solution: number[];
  picked: number | null;
  order: number[];
  narration: string;
  graph: GraphFrame;
  questions: Question[];
  recursion: RecursionFrame | null;
  cost: CostFrame | null;
  rows: RowsFrame | null;
  stack: StackFrame | null;
}

export interface Stretch {
  per: string;
  start: string;
  stop: string;
  trunk: number[];
  blocks: Block[];
  columns: Column[];
  axis: string;
}

export interface Growth {
  charts: Series[];
  text: Text;
}

export interface EditorScene {
  gallery: GalleryEntry[];
  chosen: string | null;
  size: number | null;
  formats: string[];
  can_undo: boolean;
  can_redo: boolean;
  python: string;
  json: string;
}

export interface TourScene {
  stop: number;
  stops: number;
  say: string;
  light: Light | null;
  away: boolean;
  can_leave: boolean;
}

export interface Marked {
  text: string;
  look: "term" | "strong" | "cap" | "child" | "grandchild" | "held" | "copied";
  term: string | null;
}

export interface GraphScene {
  vertices: Vertex[];
  edges: [number, number][];
  m: number;
}

export interface CostScene {
  per_solution: number;
  average: string;
  accountings: Record<Accounting, Sharing>;
  constants: Constants;
  overview: Stretch;
  zoom_levels: string[];
  columns: number;
}

export interface Unreached {
  claim: Text;
  reason: string;
}

export interface GraphFrame {
  states: State[];
  degrees: (number | null)[];
}

export interface Question {
  kind: QuestionKind;
  prompt: string;
  options: Option[];
  numbers: string[];
  explanation: string;
}

export interface RecursionFrame {
  trees: TreeFrame[];
  latest: Solution[];
}

export interface CostFrame {
  turan: TuranFrame;
  push_out: PushOutFrame | null;
}

export interface RowsFrame {
  rows: RowScene[];
  leaving: RowScene | null;
  split: SplitScene | null;
  caption: string;
}

export interface StackFrame {
  claim: Text;
  ceiling: number;
  words: [number, number][];
  ahead: [number, number][];
  records: UndoRecord[];
}

export interface Block {
  path: number[];
  left: number;
  right: number;
  several: boolean;
  deeper: boolean;
  column: number | null;
}

export interface Column {
  left: number;
  right: number;
  solutions: string;
  step: string;
  bills: Record<Accounting, number>;
  parts: Point | null;
}

export interface Series {
  title: string;
  axis: string;
  samples: Sample[];
}

export interface GalleryEntry {
  name: string;
  title: string;
  note: string;
  sizes: [number, number, number] | null;
}

export interface Vertex {
  name: string;
  tag: string;
  width: number;
  text_width: number;
  at: Point;
}

export interface Sharing {
  title: string;
  claim: Text;
  summary: string;
  line: Line;
}

export interface Constants {
  alpha: number;
  beta: number;
  alpha_text: string;
  beta_text: string;
  preset: "tight" | "paper" | null;
  first_failure: number[] | null;
}

export interface Option {
  vertex: number;
  right: boolean;
  reason: string;
}

export interface TreeFrame {
  nodes: TreeNode[];
  depths: number[];
  width: number;
  whole: boolean;
  unfolded: boolean;
}

export interface Solution {
  path: number[];
  maximal: boolean;
}

export interface TuranFrame {
  cells: Cells;
  work: Text;
  price: Text;
  price_cap: Text;
  groups: number[][];
  open_in_rows: string[];
  clique: Text;
  chain: [string, string][];
  creditors: Cells[];
  items: Item[];
  bill: Text;
}

export interface PushOutFrame {
  entries: Entry[];
  bill: Text;
  condition: Condition;
  limits: Limit[];
  limits_text: Text;
}

export interface RowScene {
  vertex: number;
  runs: number[];
  parts: RowParts | null;
}

export interface SplitScene {
  closed: number[];
  ribbons: Ribbon[];
  partial_order: number[];
  child_order: number[];
  shifts: [number, number][] | null;
  example: number | null;
}

export interface UndoRecord {
  depth: number;
  picked: number;
  words: number;
  tables: Table[];
}

export interface Sample {
  x: number;
  first_call: number;
  average: number;
  cap: number;
}

export interface Line {
  value: number;
  label: string;
  broken: boolean;
}

export interface TreeNode {
  parent: number | null;
  picks: number[];
  row: number;
  x: number;
  width: number;
  status: "path" | "current" | "picked" | "finished" | "future";
  siblings: number;
  count: string | null;
  maximal: boolean;
}

export interface Cells {
  call: number[];
  order: number[];
  rows: number[][] | null;
}

export interface Item {
  to: "own" | "parent" | "grandparent" | "total";
  what: string;
  amount: string;
  most: string;
}

export interface Entry {
  word: "costs" | "receives" | "keeps" | "pushes";
  amount: string;
  shares: Share[];
}

export interface Condition {
  verdict: "holds" | "fails" | "small";
  text: Text;
}

export interface Limit {
  call: number[];
  name: string;
  filled: number;
  over: boolean;
  numbers: string;
}

export interface RowParts {
  kept: number[];
  r_row: number[];
  stored: boolean;
  child: number[];
}

export interface Ribbon {
  column: number;
  length: number;
  to_r_row: boolean;
  offset: number;
}

export interface Table {
  heads: string[];
  vertices: number[];
  cells: string[][];
  note: string;
}

export interface Share {
  vertex: number | null;
  fraction: number;
}
