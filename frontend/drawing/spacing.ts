/** Keeping names apart. A box is given by its centre. */

import { clamp } from "../format";
import type { Point } from "../scene";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const ROUNDS = 120;

/** Nudge the boxes until none overlaps another, and say whether that worked. */
export function pushApart(boxes: Box[], [width, height]: Point): boolean {
  for (let round = 0; round < ROUNDS; round++) {
    for (const box of boxes) {
      box.x = clamp(box.x, box.width / 2, width - box.width / 2);
      box.y = clamp(box.y, box.height / 2, height - box.height / 2);
    }
    let clear = true;
    boxes.forEach((one, i) => {
      for (const other of boxes.slice(0, i)) {
        const across = (one.width + other.width) / 2 - Math.abs(one.x - other.x);
        const down = (one.height + other.height) / 2 - Math.abs(one.y - other.y);
        if (across <= 0 || down <= 0) continue;
        clear = false;
        const axis = across < down ? "x" : "y";
        const push = (Math.min(across, down) / 2 + 0.4) * (one[axis] < other[axis] ? -1 : 1);
        one[axis] += push;
        other[axis] -= push;
      }
    });
    if (clear) return true;
  }
  return false;
}

/** Give each box in turn the nearest free place, or null once there is none. */
export function seat(wanted: Box[], [width, height]: Point): (Box | null)[] {
  const taken: Box[] = [];
  return wanted.map((box) => {
    const half = box.height / 2;
    const rows = Array.from({ length: height / box.height }, (_, i) => half + i * box.height);
    // Many boxes keep to common rows, which wastes no room between them.
    if (wanted.length <= 12) rows.push(clamp(box.y, half, height - half));
    let best: Box | null = null;
    const distance = ({ x, y }: Box): number => Math.hypot(x - box.x, y - box.y);
    for (const y of rows) {
      const row = taken.filter((other) => Math.abs(other.y - y) < box.height - 0.01);
      const reach = (other: Box): number => (other.width + box.width) / 2;
      const beside = row.flatMap((other) => [other.x - reach(other), other.x + reach(other)]);
      for (const x of [clamp(box.x, box.width / 2, width - box.width / 2), ...beside]) {
        const place = { ...box, x, y };
        if (x < box.width / 2 || x > width - box.width / 2) continue;
        if (best && distance(place) >= distance(best)) continue;
        if (row.every((other) => Math.abs(other.x - x) >= reach(other) - 0.01)) best = place;
      }
    }
    if (best) taken.push(best);
    return best;
  });
}
