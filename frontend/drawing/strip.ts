/** A run-length encoded row: each run in a box of its own, and its lengths as text. */

import { nothing, svg } from "lit-html";
import type { Runs } from "../scene";
import type { Markup, View } from "../view";

const NARROWEST_DIGIT = 9;
export const CHARACTER = 6.7;

export function spans(runs: Runs): { start: number; length: number; bit: number }[] {
  let end = 0;
  return runs.map((length, i) => {
    end += length;
    return { start: end - length, length, bit: i % 2 };
  });
}

/** Cells too narrow for a digit leave the runs as bars. */
export function strip(runs: Runs, x: number, y: number, cell: number, height: number): Markup {
  const gap = Math.min(1, cell / 6);
  const all = spans(runs).filter(({ length }) => length > 0);
  return svg`${[0, 1].map((bit) => {
    const own = all.filter((span) => span.bit === bit);
    const boxes = own.map(({ start, length }) => {
      const width = Math.max(1, length * cell - 2 * gap);
      return `M${x + start * cell + gap} ${y + 1.5}h${width}v${height - 3}h${-width}z`;
    });
    const centres = (cell < NARROWEST_DIGIT ? [] : own).flatMap(({ start, length }) =>
      Array.from({ length }, (_, i) => x + (start + i + 0.5) * cell),
    );
    const digits = svg`<text class="bits bit${bit}" x=${centres.join(" ")} y=${y + height / 2}
      >${String(bit).repeat(centres.length)}</text>`;
    return svg`<path class="run bit${bit}" d=${boxes.join("")} />${centres.length ? digits : nothing}`;
  })}`;
}

/** The lengths that fit in `room`, with the runs of ones in bold. */
export function lengths(runs: Runs, x: number, y: number, room: number): Markup {
  const fits = String(runs).length + 2 <= room / CHARACTER;
  let used = 3;
  const shown = runs.filter((length) => {
    used += String(length).length + 1;
    return fits || used <= room / CHARACTER;
  });
  const parts = shown.map((n, i) => svg`${i ? "," : ""}<tspan class="bit${i % 2}">${n}</tspan>`);
  return svg`<text class="lengths" x=${x} y=${y}>(${parts}${fits ? "" : ",…"})</text>`;
}

/** The names of the columns, where they fit. */
export function columnNames(
  view: View,
  order: number[],
  x: number,
  y: number,
  cell: number,
): Markup {
  if (order.some((v) => view.vertex(v).tag.length * 6 > cell)) return nothing;
  return svg`${order.map(
    (v, i) => svg`<text class="name middle" data-vertex=${v} x=${x + (i + 0.5) * cell} y=${y}
      >${view.vertex(v).tag}</text>`,
  )}`;
}
