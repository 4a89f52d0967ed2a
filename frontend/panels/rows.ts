/** The run-length encoded matrix, beside a closer look at one of its rows. */

import { html, nothing, svg } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { textOf } from "../drawing/controls";
import { CHARACTER, columnNames, lengths, spans, strip } from "../drawing/strip";
import { clamp } from "../format";
import type { RowScene } from "../scene";
import type { Markup, View } from "../view";
import { encodingDiagram } from "./row-encoding";
import { splitDiagram } from "./row-split";

const HEADER = 15;

/** The rows that can be followed at this step. */
function candidates(view: View): RowScene[] {
  const { rows, split } = view.frame.rows;
  return split ? rows.filter(({ parts }) => parts) : rows;
}

function followed(view: View): RowScene | undefined {
  const rows = candidates(view);
  const of = (vertex: number | null | undefined): RowScene | undefined =>
    rows.find((row) => row.vertex === vertex);
  return of(view.chosenRow) ?? of(view.frame.rows.split?.example) ?? rows[0];
}

export function rowChooser(view: View): Markup {
  const row = followed(view);
  if (!row) return nothing;
  const choose = (event: Event): void => view.update({ chosenRow: Number(textOf(event)) });
  return html`<label class="tool">Follow row
    <select aria-label="Row to follow" @change=${choose}>${candidates(view).map(
      ({ vertex }) => html`<option value=${vertex} .selected=${vertex === row.vertex}
        >${view.vertex(vertex).tag}</option>`,
    )}</select></label>`;
}

export function rowsPanel(view: View): Markup {
  const { rows, leaving, split } = view.frame.rows;
  if (rows.length === 0 && !leaving) {
    return html`<p class="empty">No vertex is left, so the matrix has no rows.</p>`;
  }
  const row = followed(view);
  const canvas = view.canvas("matrix");
  let detail: Markup;
  if (row?.parts && split) detail = splitDiagram(view, row, row.parts, split);
  else if (row) detail = encodingDiagram(view, row);
  else {
    const why = split
      ? "N[v] is the whole graph, so the child has no rows."
      : "The last row leaves.";
    detail = html`<p class="empty">${why}</p>`;
  }
  return html`<div class="matrix" tabindex="0" role="group" aria-label="The matrix"
    ${ref(canvas.attach)}>${canvas.width ? matrix(view, row) : nothing}</div>${detail}`;
}

function matrix(view: View, followedRow: RowScene | undefined): Markup {
  const { width, height } = view.canvas("matrix");
  const { order } = view.frame;
  const { rows, leaving, split } = view.frame.rows;
  const skip = leaving ? 1 : 0;
  const columns = leaving ? [leaving.vertex, ...order] : order;
  const all = leaving ? [leaving, ...rows] : rows;
  const left = Math.max(...all.map(({ vertex }) => view.vertex(vertex).width)) * 0.85 + 4;
  const longest = Math.max(...all.map(({ runs }) => String(runs).length + 2)) * CHARACTER;
  const room = Math.min(longest + 1, Math.max(width * 0.4, width - left - 8 - columns.length * 14));
  const line = clamp((height - HEADER - 1) / all.length, 13, 26);
  const cell = Math.min(Math.max(line, 22), (width - left - room - 8) / columns.length);
  const right = left + columns.length * cell;
  const bottom = all.length * line;

  const lit = (split?.closed ?? []).map(
    (
      v,
      i,
    ) => svg`<rect class="band ${i ? "removing" : "picked"}" x=${left + order.indexOf(v) * cell}
      width=${cell} height=${bottom} />`,
  );
  const drawRow = (row: RowScene, i: number): Markup => {
    const { vertex, runs } = row;
    const state = row === leaving ? "leaving" : view.frame.graph.states[vertex];
    return svg`<g class="row ${state} ${row === followedRow ? "followed" : ""}" data-vertex=${vertex}
      transform="translate(0 ${i * line})" @click=${() => view.update({ chosenRow: vertex })}>
      <rect class="band" x="0.5" width=${right + room + 6} height=${line} rx="2" />
      <text class="name" x=${left - 5} y=${line / 2}>${view.vertex(vertex).tag}</text>
      ${strip(runs, left + (row === leaving ? 0 : skip * cell), 0, cell, line)}
      ${lengths(runs, right + 6, line / 2, room)}
    </g>`;
  };
  // The matrix is symmetric, so the row that leaves is also the column that leaves.
  const column = spans(leaving?.runs ?? []).map(({ start, length, bit }) => {
    const from = Math.max(1, start);
    const cells = Math.min(all.length, start + length) - from;
    return cells > 0
      ? svg`<rect class="run bit${bit}" x=${left + cell / 12} y=${from * line + 1.5} width=${cell * 0.83}
          height=${cells * line - 3} />`
      : nothing;
  });
  const departure = svg`<g class="leaving column">${column}</g>
    <path class="strike" d="M2 ${line / 2}H${right}M${left + cell / 2} 0V${bottom}" />`;
  const more = order.length - rows.length;
  return html`
    <svg class="columns" aria-hidden="true" height=${HEADER}>${columnNames(view, columns, left, 8, cell)}</svg>
    <svg role="img" aria-label="The rows and their run lengths" height=${bottom}>
      ${lit}${keyed(leaving?.vertex, svg`${all.map(drawRow)}${leaving ? departure : nothing}`)}
    </svg>
    ${more ? html`<p class="hint">and ${more} more rows</p>` : nothing}`;
}
