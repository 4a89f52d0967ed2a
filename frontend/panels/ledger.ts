/** The current iteration's ledger as two bars of equal length: what it holds, and where that goes. */

import { html, nothing } from "lit-html";
import { amount } from "../format";
import type { CostFrame } from "../scene";
import type { Markup, View } from "../view";

interface Entry {
  look: "own" | "received" | "kept" | "pushed";
  word: string;
  value: number;
  parts?: CostFrame["shares"];
}

function entries(view: View, cost: CostFrame): [Entry[], Entry[]] {
  const own: Entry = { look: "own", word: "own", value: cost.own };
  // Under Turán charging an iteration passes on its n², and keeps the 1 and what it is charged.
  const [received, kept, pushed] = (
    [
      [0, cost.own, 0],
      [cost.received, cost.kept, cost.pushed],
      [cost.charged - 1, cost.charged, cost.own - 1],
    ] as const
  )[view.accounting];
  const parts = view.accounting === 1 ? cost.shares : undefined;
  return [
    [own, { look: "received", word: "received", value: received }],
    [
      { look: "kept", word: "keeps", value: kept },
      { look: "pushed", word: view.accounting === 2 ? "charges" : "pushes", value: pushed, parts },
    ],
  ];
}

export function ledger(view: View, cost: CostFrame): Markup {
  const [held, shared] = entries(view, cost);
  const total = held.reduce((sum, { value }) => sum + value, 0);
  const { verdict, formula, numbers } = cost.condition;
  const segments = ({ look, value, parts }: Entry): unknown =>
    (parts ?? [{ vertex: null, amount: value }])
      .filter((part) => part.amount > 0)
      .map(({ vertex, amount: size }) => {
        const tag = vertex === null ? "" : view.vertex(vertex).tag;
        const title = `${amount(size)}${tag && ` to ${view.vertex(vertex).name}`}`;
        return html`<i class=${look} style="flex-grow: ${(1000 * size) / total}" title=${title}
          data-vertex=${vertex ?? nothing}>${size / total > 0.045 * tag.length + 0.01 ? tag : ""}</i>`;
      });
  const words = (row: Entry[]): Markup =>
    html`<p class="words">${row.map(
      ({ look, word, value }) =>
        html`<span class=${look}>${word} <b>${amount(value, 1)}</b></span>`,
    )}</p>`;
  const bar = (row: Entry[]): Markup => html`<div class="bar">${row.map(segments)}</div>`;
  return html`<div class="ledger">
    <h3>This iteration</h3>
    ${words(held)}${bar(held)}${bar(shared)}${words(shared)}
    <p class="condition ${verdict}"><span>${formula}</span>
      <span>${numbers} <b>${verdict}</b></span></p>
  </div>`;
}
