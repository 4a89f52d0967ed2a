/** The Cost panel: the ledger, the two charts, and the constants of push-out. */

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { TriangleAlert } from "lucide";
import { button, textOf } from "../drawing/controls";
import { amount } from "../format";
import { ACCOUNTINGS, type CostScene } from "../scene";
import type { Markup, View } from "../view";
import { runningChart, skyline } from "./cost-charts";
import { ledger } from "./ledger";

const TITLES = { spent: "As spent", "push-out": "After push-out", turan: "Turán charging" };
const ALPHAS = [1.05, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.75, 2, 2.5, 3, 4];
// Classroom graphs change most between 0 and 1, so the stops are closest there.
const BETAS = [
  0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 3, 4, 5, 6, 7, 8, 12,
];

export function accountingSwitch(view: View): Markup {
  if (!view.scene.cost) return nothing;
  return html`<div class="group joined tool" role="group" aria-label="Accounting">${ACCOUNTINGS.map(
    (name) =>
      button({
        label: TITLES[name],
        text: TITLES[name],
        pressed: name === view.host.get("accounting"),
        act: () => view.host.set("accounting", name),
      }),
  )}</div>`;
}

export function costPanel(view: View): Markup {
  const [whole, here] = [view.scene.cost, view.frame.cost];
  if (!whole || !here) {
    return html`<p class="empty">The analysis is out of reach for this graph: its run meets too many
      different vertex sets. Stepping goes on as usual.</p>`;
  }
  return html`${ledger(view, here)} ${skyline(view, whole, here)} ${runningChart(view, whole, here)}
    ${constants(view, whole)}`;
}

function constants(view: View, cost: CostScene): Markup {
  const failure = cost.first_failure;
  const verdict = failure
    ? button({
        label: "Go to the first failure",
        text: "Go to the first failure",
        icon: TriangleAlert,
        look: "warning",
        act: () => view.order({ type: "goto", path: failure }),
      })
    : html`<span class="hint">The condition holds everywhere.</span>`;
  if (!view.host.workbench) {
    return html`<div class="constants">α = ${amount(cost.alpha)}, β = ${cost.beta_text} ${verdict}</div>`;
  }
  const settled = { alpha: cost.alpha, beta: cost.preset === "tight" ? null : cost.beta };
  const { alpha, beta } = view.session.pending("constants") ?? settled;
  const set = (alpha: number, beta: number | null): Promise<boolean> =>
    view.order({ type: "constants", alpha, beta });
  const preset = (name: "tight" | "paper", label: string, act: () => unknown): Markup =>
    button({ label, text: name, pressed: cost.preset === name, act });
  return html`<div class="constants">
    ${slider("α", "Alpha", ALPHAS, alpha, amount(cost.alpha), (value) => set(value, beta))}
    ${slider("β", "Beta", BETAS, beta ?? cost.beta, cost.beta_text, (value) => set(alpha, value))}
    <div class="group joined">
      ${preset("tight", "The tight β", () => set(alpha, null))}
      ${preset("paper", "The paper’s α and β", () => set(1.5, 6))}
    </div>
    ${verdict}
  </div>`;
}

function slider(
  symbol: string,
  label: string,
  stops: number[],
  value: number,
  text: string,
  set: (value: number) => unknown,
): Markup {
  const distances = stops.map((stop) => Math.abs(stop - value));
  const nearest = distances.indexOf(Math.min(...distances));
  return html`<label><span class="value">${symbol} = ${text}</span>
    <input type="range" aria-label=${label} aria-valuetext=${text} min="0" max=${stops.length - 1}
      .value=${live(String(nearest))} @input=${(event: Event) => set(stops[Number(textOf(event))] ?? value)} />
  </label>`;
}
