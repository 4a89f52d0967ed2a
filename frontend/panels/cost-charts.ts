/** What each iteration bears, and the running cost per solution. */

import { html, nothing, svg } from "lit-html";
import { amount, count, powerOfTen } from "../format";
import type { CostFrame, CostScene, Point } from "../scene";
import type { Markup, View } from "../view";

const [TOP, BOTTOM, RIGHT] = [8, 16, 6];

function axis(left: number, width: number, y: (value: number) => number, ticks: number[]): Markup {
  return svg`<path class="axis" d="M${left} ${TOP}V${y(0)}H${width - RIGHT}" />${ticks.map(
    (tick) =>
      svg`<text class="tick" x=${left - 4} y=${y(tick)} text-anchor="end">${amount(tick, 0)}</text>`,
  )}`;
}

function bound(cost: CostScene, left: number, width: number, y: number): Markup {
  return svg`<path class="bound" d="M${left} ${y}H${width - RIGHT}" />
    <text class="bound" x=${width - RIGHT} y=${y < 20 ? y + 9 : y - 8}>3ω + 1 = ${cost.bound}</text>`;
}

/** All three accountings share one scale, so that the spike is seen to flatten. */
export function skyline(view: View, cost: CostScene, here: CostFrame): Markup {
  const bars = cost.skyline;
  const spike = Math.max(...bars.map(([spent]) => spent));
  const highest = Math.max(cost.bound, ...bars.flat());
  const peak = Math.max(...bars.map((borne) => borne[view.accounting]));
  const all = String(bars.length) === view.scene.solutions;
  const draw = (width: number, height: number): Markup => {
    const left = 10 + 6.5 * amount(spike, 0).length;
    const y = (value: number): number =>
      height - BOTTOM - (value / highest) * (height - BOTTOM - TOP);
    const step = (width - left - RIGHT - 2) / bars.length;
    const x = (i: number): number => left + 2 + i * step;
    const layer = (look: string, accounting: 0 | 1 | 2): Markup[] =>
      bars.map(
        (
          borne,
          i,
        ) => svg`<rect class=${look} x=${x(i)} width=${step > 4 ? step - 1 : step} height="1"
          style="transform: translateY(${y(0)}px) scaleY(${y(borne[accounting]) - y(0)})" />`,
      );
    const at = here.skyline_bar;
    return svg`${layer("ghost", 0)}${layer("borne", view.accounting)}
      ${axis(left, width, y, [0, spike])}${bound(cost, left, width, y(cost.bound))}
      <text class="peak" x=${width - RIGHT} y=${y(cost.bound) < 40 ? y(cost.bound) + 26 : TOP}
        >highest ${amount(peak, 1)}</text>
      <text class="tick" x=${width - RIGHT} y=${height - 5} text-anchor="end"
        >${all ? "all" : "first"} ${bars.length}, root first</text>
      ${at === null ? nothing : svg`<path class="now" d="M${x(at + 0.5)} ${y(0)}l4 6h-8z" />`}`;
  };
  const label = `What each iteration bears. The highest is ${amount(peak)}.`;
  return html`<div class="chart"><h3>Borne by each iteration</h3>
    ${view.canvas("skyline").picture(label, draw)}</div>`;
}

/** Both axes are logarithmic: the run may have 10¹² solutions, and the root is a spike. */
export function runningChart(view: View, cost: CostScene, here: CostFrame): Markup {
  const { running } = here;
  const draw = (width: number, height: number): Markup => {
    const spike = Math.max(...cost.running.map(([, average]) => average));
    const highest = Math.log(Math.max(spike, cost.bound * 1.2));
    const end = cost.running.at(-1)?.[0] || 1;
    const left = 10 + 6.5 * amount(spike, 0).length;
    const x = (exponent: number): number => left + (exponent / end) * (width - left - RIGHT);
    const y = (value: number): number =>
      height - BOTTOM - (Math.log(Math.max(1, value)) / highest) * (height - BOTTOM - TOP);
    const line = (points: Point[]): string =>
      points.map(([k, value]) => `${x(k)},${y(value)}`).join(" ");
    const past = running ? [...cost.running.filter(([k]) => k < running[0]), running] : [];
    const total = view.scene.solutions ?? "";
    const last = total.length > 6 ? `≈${powerOfTen(Math.round(end))}` : count(total);
    return svg`${axis(left, width, y, spike > 2 ? [1, spike] : [1])}
      <polyline class="ahead" points=${line(cost.running)} /><polyline class="past" points=${line(past)} />
      ${bound(cost, left, width, y(cost.bound))}
      ${running ? svg`<circle class="now" cx=${x(running[0])} cy=${y(running[1])} r="4" />` : nothing}
      <text class="tick" x=${width - RIGHT} y=${height - 5} text-anchor="end">1 to ${last} solutions, log–log</text>`;
  };
  const label = `Cost so far per solution so far. It ends at ${amount(cost.per_solution)}.`;
  return html`<div class="chart">
    <h3>Per solution so far${running ? html`: <b class="average">${amount(running[1])}</b>` : nothing}</h3>
    ${view.canvas("running").picture(label, draw)}</div>`;
}
