/** What each iteration bears, and the running cost per solution. */

import { html, nothing, svg } from "lit-html";
import { amount, count, powerOfTen } from "../format";
import type { CostFrame, CostScene, Point } from "../scene";
import type { Markup, View } from "../view";

const [TOP, BOTTOM, RIGHT] = [8, 21, 6];

interface Plot {
  left: number;
  right: number;
  y: (value: number) => number;
  axes: (least: number, bound: number, caption: string) => Markup;
}

/** A chart's box. `rise` maps a cost to the share of the height at which it stands. */
function plot(width: number, height: number, top: number, rise: (value: number) => number): Plot {
  const left = 10 + 6.5 * amount(top, 0).length;
  const y = (value: number): number => height - BOTTOM - rise(value) * (height - BOTTOM - TOP);
  const right = width - RIGHT;
  const axes = (least: number, bound: number, caption: string): Markup => {
    const clear = [least, top].filter((tick) => Math.abs(y(tick) - y(bound)) > 9);
    return svg`<path class="axis" d="M${left} ${TOP}V${y(least)}H${right}" />
      <path class="bound" d="M${left} ${y(bound)}H${right}" />
      ${clear.map((tick) => svg`<text class="tick" x=${left - 5} y=${y(tick)}>${amount(tick, 0)}</text>`)}
      <text class="tick bound" x=${left - 5} y=${y(bound)}>${bound}</text>
      <text class="tick" x=${right} y=${height - 7}>${caption}</text>`;
  };
  return { left, right, y, axes };
}

/** All three accountings share one scale, so that the spike is seen to flatten. */
export function skyline(view: View, cost: CostScene, here: CostFrame): Markup {
  const bars = cost.skyline;
  const highest = Math.max(cost.bound, ...bars.flat());
  const peak = Math.max(...bars.map((borne) => borne[view.accounting]));
  const which = `${String(bars.length) === view.scene.solutions ? "all" : "first"} ${bars.length}`;
  const draw = (width: number, height: number): Markup => {
    const { left, right, y, axes } = plot(width, height, highest, (v) => Math.sqrt(v / highest));
    const step = (right - left - 2) / bars.length;
    const x = (i: number): number => left + 2 + i * step;
    const layer = (look: string, accounting: 0 | 1 | 2): Markup[] =>
      bars.map(
        (
          borne,
          i,
        ) => svg`<rect class=${look} x=${x(i)} width=${step > 4 ? step - 1 : step} height="1"
          style="transform: translateY(${y(0)}px) scaleY(${y(borne[accounting]) - y(0)})" />`,
      );
    const level = cost.evened.map((value, i) => `${x(i)},${y(value)} ${x(i + 1)},${y(value)}`);
    const notesAt = y(cost.bound) < 36 ? y(cost.bound) + 10 : TOP;
    const evened = svg`<polyline class="evened" points=${level.join(" ")} />
      <text class="note evened" x=${right} y=${notesAt + 13}>averaged ≤ ${amount(Math.max(...cost.evened), 1)}</text>`;
    const at = here.skyline_bar;
    return svg`${layer("ghost", 0)}${layer("borne", view.accounting)}
      ${axes(0, cost.bound, `${which}, root first; √ scale`)}
      ${view.accounting === 1 ? evened : nothing}
      <text class="note" x=${right} y=${notesAt}>highest ${amount(peak, 1)}</text>
      ${at === null ? nothing : svg`<path class="now" d="M${x(at + 0.5)} ${y(0)}l4 6h-8z" />`}`;
  };
  const label = `What each iteration bears. The highest is ${amount(peak)}.`;
  return html`<div class="chart"><h3>Borne by each iteration</h3>
    ${view.canvas("skyline").picture(label, draw)}</div>`;
}

/** Both axes are logarithmic: the run may have 10¹² solutions, and the root is a spike. */
export function runningChart(view: View, cost: CostScene, here: CostFrame): Markup {
  const { running } = here;
  const highest = Math.max(2, cost.bound, ...cost.running.map(([, average]) => average));
  const end = cost.running.at(-1)?.[0] || 1;
  const total = view.scene.solutions ?? "";
  const last = total.length > 4 ? `≈${powerOfTen(Math.round(end))}` : count(total);
  const draw = (width: number, height: number): Markup => {
    const { left, right, y, axes } = plot(
      width,
      height,
      highest,
      (v) => Math.log(v) / Math.log(highest),
    );
    const x = (exponent: number): number => left + (exponent / end) * (right - left);
    const line = (points: Point[]): string => points.map(([k, v]) => `${x(k)},${y(v)}`).join(" ");
    const past = running ? [...cost.running.filter(([k]) => k < running[0]), running] : [];
    return svg`${axes(1, cost.bound, `1 to ${last} solutions; log–log`)}
      <polyline class="ahead" points=${line(cost.running)} /><polyline class="past" points=${line(past)} />
      <text class="note bound" x=${left + 4} y=${y(cost.bound) + 9}>bound 3ω + 1</text>
      ${running ? svg`<circle class="now" cx=${x(running[0])} cy=${y(running[1])} r="4" />` : nothing}`;
  };
  const label = `Cost so far per solution so far. It ends at ${amount(cost.per_solution)}.`;
  return html`<div class="chart">
    <h3>Cost per solution so far${running ? html`: <b class="average">${amount(running[1], 1)}</b>` : nothing}</h3>
    ${view.canvas("running").picture(label, draw)}</div>`;
}
