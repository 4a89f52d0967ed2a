/** Round numbers for a chart's axes. */

import { svg } from "lit-html";
import { amount } from "../format";
import type { Markup } from "./markup";

/** From 0 up to `top`, with at most `most` gaps. */
export function ticks(top: number, most: number): number[] {
  const least = Math.max(1, top / Math.max(1, most));
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = [1, 2, 5, 10].map((digit) => digit * power).find((size) => size >= least) ?? power;
  return Array.from({ length: Math.floor(top / gap) + 1 }, (_, i) => i * gap);
}

export function tickText(value: number): string {
  return value < 1e6 ? amount(value, 0) : value.toExponential(1).replace(/(\.0)?e\+/, "e");
}

/** Grid lines from `left` to `right`, with their values on the left. */
export function levels(
  values: number[],
  y: (value: number) => number,
  left: number,
  right: number,
): Markup[] {
  return values.map(
    (value) => svg`<path class="grid" d="M${left} ${y(value)}H${right}" />
      <text class="tick end" x=${left - 6} y=${y(value)}>${tickText(value)}</text>`,
  );
}
