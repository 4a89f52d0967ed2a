/** The recursion tree. Python chooses the nodes and their places; this frames and draws them. */

import { html, nothing, svg } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { repeat } from "lit-html/directives/repeat.js";
import { CircleDot } from "lucide";
import { button, cameraButtons } from "../drawing/controls";
import { braced, clamp } from "../format";
import type { Markup, View } from "../view";
import { area, halo, link, type Placed, shape } from "./tree-node";

export function treePanel(view: View): Markup {
  const camera = view.treeCamera;
  const { unfolded } = view.frame.tree;
  const follow = (): void => {
    camera.reset();
    if (unfolded) void view.order({ type: "unfold", path: null });
    view.redraw();
  };
  return html`<section class="panel tree" aria-label="Recursion tree">
    <header>
      <h2>Recursion tree</h2>
      ${view.showsCost ? costKey(view) : html`<span class="key">${progressKey(view)}</span>`}
      ${cameraButtons(view, camera, "tree", {
        label: "Follow the current node",
        pressed: !camera.moved && !unfolded,
        act: follow,
      })}
    </header>
    ${view.canvas("tree").box(() => drawing(view))}
  </section>`;
}

function progressKey(view: View): Markup {
  return html`<i class="swatch finished"></i>finished <i class="swatch path"></i>S
    <i class="swatch future"></i>to come
    ${view.frame.tree.whole ? nothing : html`<i class="swatch fold"></i>solutions inside`}`;
}

function costKey(view: View): Markup {
  const { omega, cost } = view.scene;
  if (omega === null) return html`<span class="key"></span>`;
  const sizing = button({
    label: "Size nodes by cost",
    icon: CircleDot,
    look: "quiet",
    pressed: view.sizeByCost,
    act: () => view.update({ sizeByCost: !view.sizeByCost }),
  });
  return html`<span class="key"><i class="swatch large"></i>large
    <i class="swatch small"></i>small: n ≤ 2q = ${2 * (omega + 1)}
    ${cost && view.sizeByCost ? html`<i class="swatch halo"></i>cost` : nothing}
    </span>${cost ? sizing : nothing}`;
}

function drawing(view: View): Markup {
  const { tree } = view.frame;
  const { width, height } = view.canvas("tree");
  const camera = view.treeCamera;
  const rowHeight = clamp(height / 5, 48, 64) + (view.showsCost ? 9 : 0);
  const margin = view.showsCost ? 31 : 24; // a cost stands above its node
  const stretch = clamp((width - 12) / tree.width, 0.8, 1.7);
  const placed: Placed[] = [];
  for (const node of tree.nodes) {
    const parent = placed[node.parent ?? -1];
    const path = parent && node.vertex !== null ? [...parent.path, node.vertex] : tree.trunk;
    const x = width / 2 + (node.x - tree.width / 2) * stretch;
    placed.push({
      node,
      parent,
      path,
      x,
      y: margin + node.depth * rowHeight,
      slot: node.slot * stretch,
    });
  }
  if (!camera.moved) camera.slideTo(framing(placed, tree.focus, height, rowHeight));

  const { x, y, k } = camera.transform;
  // Drawing is most of a step's time, so rows out of sight are left out.
  const inSight = (at: Placed): boolean =>
    (at.y + rowHeight) * k + y > 0 && (at.y - rowHeight) * k + y < height;
  // What is still to come would answer Predict's questions.
  const secret = view.host.get("predict") ? "future" : null;
  const shown = placed.filter((at) => inSight(at) && at.node.status !== secret);
  const onTop = ({ node }: Placed): number =>
    2 * Number(!["future", "finished"].includes(node.status)) +
    Number(Boolean(node.cost?.inflow[view.accounting]));
  const [top] = placed;
  const above = svg`<text class="trunk" x=${(top?.x ?? 0) + 30} y=${top?.y ?? 0}
    >at depth ${tree.trunk.length}</text>`;
  const label = `The recursion tree. The current node is ${braced(view.scene.graph, view.frame.solution)}.`;
  return html`<svg role="img" aria-label=${label} ${ref(camera.attach)}>
    <g class=${camera.moved ? "" : "following"} style="transform: translate(${x}px, ${y}px) scale(${k})">
      ${view.showsCost ? shown.map((at) => area(at, rowHeight)) : nothing}
      ${view.showsCost && view.sizeByCost ? shown.map((at) => halo(view, at)) : nothing}
      ${shown.toSorted((a, b) => onTop(a) - onTop(b)).map((at) => link(view, at))}
      ${repeat(
        shown,
        ({ path, node }) => `${path}/${node.siblings}`,
        (at) => shape(view, at),
      )}
      ${tree.trunk.length ? above : nothing}
    </g>
  </svg>`;
}

/** Slide by whole rows, and only as far as it takes to show the focus and its children. */
function framing(placed: Placed[], focus: number, height: number, rowHeight: number): number {
  const here = placed[focus];
  const lowest = placed.filter((at) => at === here || at.parent === here);
  const bottom = Math.max(...lowest.map(({ y, node }) => y + (node.count === null ? 14 : 29)));
  return -Math.max(0, Math.ceil((bottom - height) / rowHeight)) * rowHeight;
}
