/** One node of the tree: its shape, the link to its parent, and its costs. */

import { nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { pill } from "../drawing/controls";
import { amount, braced } from "../format";
import type { Path, TreeNode } from "../scene";
import type { Markup, View } from "../view";

export interface Placed {
  node: TreeNode;
  parent: Placed | undefined;
  path: Path;
  x: number;
  y: number;
  slot: number;
}

/** The paper's gray area is made of one tile behind each small iteration. */
export function area({ node, x, y, slot }: Placed, rowHeight: number): Markup {
  if (!node.small) return nothing;
  return svg`<rect class="area" x=${x - slot / 2 - 0.5} y=${y - 27} width=${slot + 1}
    height=${rowHeight + 0.5} />`;
}

/** A disc whose area outside the node is in proportion to what the iteration bears. */
export function halo(view: View, { node, x, y }: Placed): Markup {
  const root = view.scene.cost?.skyline[0]?.[0];
  if (!node.cost || !root) return nothing;
  const share = Math.min(1.5, node.cost.borne[view.accounting] / root);
  const radius = Math.sqrt(11 ** 2 + share * (24 ** 2 - 11 ** 2));
  return svg`<circle class="halo" cx=${x} cy=${y} r=${radius} />`;
}

export function link(view: View, { node, parent, x, y }: Placed): Markup {
  if (!parent) return nothing;
  const bus = y - (view.showsCost ? 27 : 17);
  const turn = Math.sign(x - parent.x) * Math.min(5, Math.abs(x - parent.x) / 2);
  const d = view.frame.tree.whole
    ? `M${parent.x} ${parent.y}L${x} ${y}`
    : `M${parent.x} ${parent.y}V${bus}H${x - turn}q${turn} 0 ${turn} 5V${y}`;
  const inflow = view.showsCost ? (node.cost?.inflow[view.accounting] ?? 0) : 0;
  const reached = node.status !== "future" || parent.node.status === "current";
  if (!inflow || !reached) return svg`<path class="link ${node.status}" d=${d} />`;
  const thickness =
    1.5 + 7 * Math.sqrt(Math.min(1, inflow / (view.scene.cost?.skyline[0]?.[0] ?? 1)));
  return svg`<path class="link flow ${node.status}" d=${d} style="stroke-width: ${thickness}px" />`;
}

/** Redrawn only when something that it shows has changed. */
export function shape(view: View, at: Placed): unknown {
  const { node, parent, x, y, slot } = at;
  const costs = view.showsCost && `${view.accounting} ${parent?.node.status}`;
  const shown = [view.scene, view.host.get("predict"), costs, node.status, node.count, x, y, slot];
  return guard(shown, () => drawn(view, at));
}

function drawn(view: View, at: Placed): Markup {
  const { node, path, x, y } = at;
  const { tag, width } = view.vertex(node.vertex);
  const text = node.siblings ? `+${node.siblings}` : tag;
  const unfold = (): void => void view.order({ type: "unfold", path });
  const go = node.siblings ? unfold : (): void => void view.order({ type: "goto", path });
  const title = node.siblings ? `${node.siblings} more children` : braced(view.scene.graph, path);
  const body = node.siblings ? 10 + 8 * text.length : width;
  return svg`<g class="node ${node.status} ${node.siblings ? "siblings" : ""}" data-path=${String(path)}
    data-vertex=${node.siblings ? nothing : (node.vertex ?? nothing)} transform="translate(${x} ${y})">
    ${node.count === null ? nothing : triangle(view, at, unfold)}
    <g class="head" @click=${go}>
      <title>${title}</title>
      ${pill("ring", body + 7, 29)}
      ${pill("body", body, 22, node.status === "path" || node.status === "current" ? 3 : 11)}
      <text class="tag">${text}</text>
    </g>
    ${view.showsCost ? costMarks(view, at, body) : nothing}
  </g>`;
}

function triangle(view: View, { node, slot }: Placed, unfold: () => void): Markup {
  const count = view.host.get("predict") && node.status !== "finished" ? "?" : (node.count ?? "");
  const shoulder = count.length * 3.1 + 3;
  const base = Math.max(shoulder + 2, Math.min(slot / 2 - 2, shoulder + 12));
  const waist = Math.max(shoulder, base * 0.66);
  return svg`<g class="fold" @click=${unfold}>
    <title>${count} solutions. Click to unfold.</title>
    <path d="M0 -8L${waist} 15L${base} 27H${-base}L${-waist} 15z" /><text y="19.5">${count}</text>
  </g>`;
}

function costMarks(view: View, { node, parent, slot }: Placed, width: number): Markup {
  if (!node.cost) return nothing;
  const { borne, inflow, breaks } = node.cost;
  const short = (value: number): string => amount(value, value < 10 ? 1 : 0);
  const passed = inflow[view.accounting];
  const reached = node.status !== "future" || parent?.node.status === "current";
  let label: Markup = nothing;
  if (!parent) {
    label = svg`<text class="cost" x=${-width / 2 - 16} text-anchor="end"
      >${view.accounting ? "bears" : "costs"} ${short(borne[view.accounting])}</text>`;
  } else if (view.accounting === 0) {
    label = svg`<text class="cost" x="4" y="-18">${short(borne[0])}</text>`;
  } else if (passed && reached && slot > 34) {
    label = svg`<text class="cost flow" x="5" y="-17">+${short(passed)}</text>`;
  }
  const warning = svg`<g class="breaks" transform="translate(${width / 2 + 4} 0)">
    <title>Breaks the push-out condition</title><path d="M0 -9l9 16h-18z" /><text y="2">!</text></g>`;
  return svg`${label}${breaks ? warning : nothing}`;
}
