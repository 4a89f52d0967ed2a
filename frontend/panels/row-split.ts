/** One row through a pick (split, then shifted) or a return (shifted back, then woven). */

import { nothing, svg } from "lit-html";
import { columnNames, lengths, strip } from "../drawing/strip";
import { clamp } from "../format";
import type { RowParts, RowScene, SplitScene } from "../scene";
import type { Markup, View } from "../view";

/** From the parent down to the child, with heights. A return stacks them the other way up. */
const BANDS = {
  names: 13,
  selector: 16,
  row: 16,
  ribbons: 24,
  parts: 16,
  partNames: 13,
  shifts: 24,
  childNames: 13,
  child: 16,
};
const TITLE = 20;
const NOTES = 118;
const GAP = 12;

type Band = keyof typeof BANDS;

/** Where things go. `towardParent` and `towardChild` are a band's two edges. */
interface Geometry {
  left: number;
  cell: number;
  rLeft: number;
  band: (name: Band) => {
    top: number;
    middle: number;
    height: number;
    towardParent: number;
    towardChild: number;
  };
}

export function splitDiagram(
  view: View,
  row: RowScene,
  parts: RowParts,
  split: SplitScene,
): Markup {
  const { frame } = view;
  const returning = frame.kind === "return";
  const [u, v] = [view.vertex(row.vertex), view.vertex(frame.picked)];
  const title = returning
    ? `Weave: the row of ${v.tag} picks each run’s source`
    : `Split: the row of ${v.tag} says where each run goes`;
  return view.canvas("split").picture(title, (width, height) => {
    const left = 32 + Math.max(u.width, v.width) * 0.8;
    const cell = Math.min(28, (width - left - NOTES - GAP) / frame.order.length);
    const rLeft = left + split.partial_order.length * cell + GAP;
    const geometry = { left, cell, rLeft, band: stacked(height, returning) };
    const { band } = geometry;
    const notes = left + frame.order.length * cell + GAP + Math.max(0, 6 - cell);
    const cells = (name: Band, runs: number[], x = left): Markup =>
      strip(runs, x, band(name).top, cell, band(name).height);
    const caption = (name: Band, text: string): Markup =>
      svg`<text class="name" x=${left - 5} y=${band(name).middle}>${text}</text>`;
    const note = (name: Band, look: string, text: string): Markup =>
      svg`<text class="note ${look}" x=${notes} y=${band(name).middle}>${text}</text>`;
    const neighbours = split.closed.slice(1);
    const shifts = split.shifts?.length;
    const shiftNote =
      shifts === undefined
        ? "fallback: no list"
        : `${shifts || "no"} shift${shifts === 1 ? "" : "s"}`;
    return svg`
      <text class="title" x="6" y="10">${title}</text>
      ${ribbons(split, geometry)}
      ${columnNames(view, frame.order, left, band("names").middle, cell)}
      ${caption("selector", `row ${v.tag}`)}
      <g class="selector">${cells("selector", frame.rows.rows[0]?.runs ?? [])}</g>
      ${note("selector", "", "0: kept, 1: R row")}
      ${caption("row", `row ${u.tag}`)}${cells("row", row.runs)}
      ${lengths(row.runs, notes, band("row").middle, width - notes)}
      ${caption("parts", "kept")}${cells("parts", parts.kept)}${cells("parts", parts.r_row, rLeft)}
      ${neighbours.length ? note("parts", "removing", parts.stored ? "R row, stored" : "R row, all 0:") : nothing}
      ${parts.stored ? lengths(parts.r_row, notes, band("partNames").middle, width - notes) : nothing}
      ${neighbours.length && !parts.stored ? note("partNames", "removing", "not stored") : nothing}
      ${columnNames(view, split.partial_order, left, band("partNames").middle, cell)}
      ${columnNames(view, neighbours, rLeft, band("partNames").middle, cell)}
      <g class=${(shifts ?? 0) > 20 ? "tangled" : ""}>${arrows(split, geometry, returning)}</g>
      ${note("shifts", "flow", shiftNote + (returning && shifts ? " undone" : ""))}
      ${columnNames(view, split.child_order, left, band("childNames").middle, cell)}
      ${caption("child", "child")}${cells("child", parts.child)}
      ${lengths(parts.child, notes, band("child").middle, width - notes)}`;
  });
}

function stacked(room: number, returning: boolean): Geometry["band"] {
  const names = Object.keys(BANDS) as Band[];
  const sum = (bands: Band[]): number => bands.reduce((total, name) => total + BANDS[name], 0);
  const scale = clamp((room - TITLE - 2) / sum(names), 0.8, 1.7);
  if (returning) names.reverse();
  return (name) => {
    const top = TITLE + sum(names.slice(0, names.indexOf(name))) * scale;
    const height = BANDS[name] * scale;
    const [towardParent, towardChild] = returning ? [top + height, top] : [top, top + height];
    return { top, height, middle: top + height / 2, towardParent, towardChild };
  };
}

function ribbons(split: SplitScene, { left, cell, rLeft, band }: Geometry): Markup[] {
  const { towardParent: from, towardChild: to, middle } = band("ribbons");
  const [start, end] = [band("selector").towardParent, band("parts").towardChild];
  return split.ribbons.map(({ column, length, to_r_row, offset }) => {
    const [a, b, w] = [
      left + column * cell,
      (to_r_row ? rLeft : left) + offset * cell,
      length * cell,
    ];
    const down = `M${a} ${start}V${from}C${a} ${middle} ${b} ${middle} ${b} ${to}V${end}`;
    const up = `h${w}V${to}C${b + w} ${middle} ${a + w} ${middle} ${a + w} ${from}V${start}z`;
    return svg`<path class="ribbon ${to_r_row ? "removing" : "kept"}" d=${down + up} />`;
  });
}

function arrows(split: SplitScene, { left, cell, band }: Geometry, returning: boolean): Markup[] {
  const { top, height } = band("shifts");
  const shifted = new Set(split.shifts?.map(([vertex]) => vertex));
  const inChild = new Map(split.child_order.map((vertex, i) => [vertex, i]));
  return split.partial_order.flatMap((vertex, i) => {
    if (cell < 4 && !shifted.has(vertex)) return [];
    const places = [i, inChild.get(vertex) ?? i].map((place) => left + (place + 0.5) * cell);
    const [from, to] = returning ? places.reverse() : places;
    const [middle, tip] = [top + height / 2 - 2, top + height];
    const line = `M${from} ${top}C${from} ${middle} ${to} ${middle} ${to} ${tip - 4}`;
    return shifted.has(vertex)
      ? svg`<g class="shift" data-vertex=${vertex}><path d=${line} /><path class="tip" d="M${to} ${tip}l-3.5 -6h7z" /></g>`
      : svg`<path class="unshifted" d=${line} />`;
  });
}
