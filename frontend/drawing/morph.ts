/** Bars that move from one accounting to another, so that the eye can follow the cost. */

import { clamp } from "../format";

const DURATION_MS = 1500;

export interface Bars {
  heights: number[];
  /** The value at the top of the chart. */
  top: number;
}

export class Morph {
  private last: { bars: Bars; of: unknown; name: string } | null = null;
  private start: { bars: Bars; at: number } | null = null;
  private due = false;
  /** Set to have the next bars grow out of the spikes, whatever was drawn before. */
  fromSpikes = false;

  constructor(
    private readonly redraw: () => void,
    private readonly signal: AbortSignal,
  ) {}

  /**
   * The bars to draw now, on the way to `goal`. They move when the `name` of the accounting
   * changes while they are still `of` the same solutions. The heights change at the coarser of the
   * two scales and the scale changes apart from them, so that equal areas are always equal costs.
   */
  toward(
    goal: Bars,
    spikes: Bars,
    of: unknown,
    name: string,
  ): Bars & { moving: boolean; arrived: boolean } {
    const last = this.fromSpikes ? { bars: spikes, of, name: "spent" } : this.last;
    const wait = this.fromSpikes ? 500 : 0;
    this.fromSpikes = false;
    if (last?.of !== of || matchMedia("(prefers-reduced-motion: reduce)").matches)
      this.start = null;
    else if (last && last.name !== name)
      this.start = { bars: last.bars, at: performance.now() + wait };
    const time = this.start ? (performance.now() - this.start.at) / DURATION_MS : 1;
    if (time >= 1) this.start = null;
    const from = this.start?.bars ?? goal;
    const [early, late] = [eased(time / 0.55), eased((time - 0.6) / 0.4)];
    const [shifted, scaled] = goal.top < from.top ? [early, late] : [late, early];
    const bars = this.start
      ? {
          heights: goal.heights.map((to, i) => to + ((from.heights[i] ?? to) - to) * (1 - shifted)),
          top: from.top * (goal.top / from.top) ** scaled,
        }
      : goal;
    this.last = { bars, of, name };
    if (this.start && !this.due) {
      this.due = true;
      requestAnimationFrame(() => {
        this.due = false;
        if (!this.signal.aborted) this.redraw();
      });
    }
    return { ...bars, moving: this.start !== null, arrived: shifted === 1 };
  }
}

function eased(time: number): number {
  const t = clamp(time, 0, 1);
  return t * t * (3 - 2 * t);
}
