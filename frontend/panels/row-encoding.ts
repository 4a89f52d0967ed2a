/** One row up close: its cells, a bracket under each run, and the lengths that are stored. */

import { svg } from "lit-html";
import { columnNames, lengths, spans, strip } from "../drawing/strip";
import type { RowScene } from "../scene";
import type { Markup, View } from "../view";

export function encodingDiagram(view: View, { vertex, runs }: RowScene): Markup {
  const { order } = view.frame;
  const title = `The row of ${view.vertex(vertex).tag}: a 1 under each neighbour`;
  return view.canvas("encoding").picture(title, (width, height) => {
    const cell = Math.min(32, (width - 24) / order.length);
    const top = Math.max(0, (height - 150) / 2);
    const brackets = spans(runs)
      .filter(({ length }) => length > 0 && length * cell > String(length).length * 9)
      .map(({ start, length, bit }) => {
        const [x, span] = [12 + start * cell + 2, length * cell - 4];
        return svg`<path class="bracket" d="M${x} 70v5h${span}v-5" />
          <text class="length bit${bit}" x=${x + span / 2} y="87">${length}</text>`;
      });
    return svg`<g transform="translate(0 ${top})">
      <text class="title" x="12" y="12">${title}</text>
      ${columnNames(view, order, 12, 34, cell)}${strip(runs, 12, 42, cell, 26)}${brackets}
      <text class="note" x="12" y="116">Only the lengths are stored, in pairs: zeros, then ones.</text>
      ${lengths(runs, 12, 136, width - 24)}
    </g>`;
  });
}
