/** The recursion as an icicle: each call is as wide as its solutions. */

import { html, nothing, svg } from "lit-html";
import { clamp, startsWith } from "../format";
import type { Block, Path, Stretch } from "../scene";
import type { Markup, View } from "../view";

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

const ROW = 24;

/** Where so many solutions end, from 0 to 1 across the stretch. Exact past 2⁵³. */
export function along({ start, stop }: Stretch, solutions: bigint): number {
  const length = BigInt(stop) - BigInt(start);
  return Number(((solutions - BigInt(start)) * 1_000_000n) / length) / 1_000_000;
}

export function pathOf(stretch: Stretch, block: Block): Path {
  return [...stretch.trunk, ...block.path];
}

/** With `kin`, the current call's children and grandchildren take the colours of their cells. */
export function icicle(view: View, stretch: Stretch, area: Area, kin: boolean): Markup {
  const { solution } = view.frame;
  const rows =
    1 + Math.max(...stretch.blocks.map((block) => block.path.length + Number(block.deeper) / 3));
  const row = Math.min(ROW * 1.4, area.height / rows);
  const fontSize = row >= 18 ? 15 : 12.5;
  const pointed = view.pointedCall?.join();
  const blocks = stretch.blocks.map((block) => {
    const path = pathOf(stretch, block);
    const [x, width] = [
      area.left + block.left * area.width,
      (block.right - block.left) * area.width,
    ];
    const y = area.top + block.path.length * row;
    const below = kin && startsWith(path, solution) ? path.length - solution.length : 0;
    let look = ["", "child", "grandchild"][below] ?? "";
    if (!block.several && startsWith(solution, path)) {
      look = path.length === solution.length ? "current" : "path";
    }
    const vertex = view.vertex(path.at(-1));
    const trunk = path.length ? `a call at depth ${path.length}` : "the first call";
    const [text, needs] = block.path.length ? [vertex.tag, vertex.text_width + 2] : [trunk, 130];
    const labelled = !block.several && row >= 14 && width >= (needs * fontSize) / 15 + 2;
    const gap = Math.min(1, width / 4);
    return svg`<g class="block ${look} ${!block.several && path.join() === pointed ? "pointed" : ""}"
      @click=${() => view.order({ type: "goto", path })}
      @pointerover=${() => block.several || view.point(path)}>
      ${block.deeper ? svg`<rect class="deeper" x=${x} y=${y + row} width=${width - gap} height=${row / 3} />` : nothing}
      <rect x=${x} y=${y} width=${width - gap} height=${row - Math.min(1, row / 6)} />
      ${labelled ? svg`<text x=${x + width / 2} y=${y + row / 2 - 0.5} font-size=${fontSize}>${text}</text>` : nothing}
    </g>`;
  });
  return svg`<g class="icicle">${blocks}</g>`;
}

/** The whole run, small, with a mark at this step. */
export function minimap(view: View): Markup {
  const stretch = view.scene.cost?.overview;
  const found = view.frame.solutions_so_far;
  if (!stretch || found === null) return nothing;
  const picture = view
    .canvas("map")
    .picture("Where this step is in the whole run", (width, height) => {
      const area = { left: 2, top: 6, width: width - 4, height: height - 6 };
      const x = area.left + clamp(along(stretch, BigInt(found)), 0, 1) * area.width;
      return svg`${icicle(view, stretch, area, false)}
      <path class="cursor" d="M${x} ${height}V7l-5 -7h10l-5 7" />`;
    });
  return html`<div class="minimap"><span class="hint">whole run</span>${picture}</div>`;
}
