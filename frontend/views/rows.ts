/** How is a call made and undone? The matrix, and one of its rows up close. */

import { html, nothing } from "lit-html";
import { claim, panes } from "../drawing/panel";
import { graphPanel } from "../panels/graph";
import { matrixPanel, rowPanel } from "../panels/rows";
import type { Markup, View } from "../view";

/** Past this many columns, the matrix and the row each need the whole width. */
const MOST_SIDE_BY_SIDE = 12;

export function rowsView(view: View): Markup {
  if (view.solo === "graph") return graphPanel(view);
  const { rows } = view.frame;
  if (!rows) return nothing;
  const crowded = view.narrow || view.scene.graph.vertices.length > MOST_SIDE_BY_SIDE;
  return html`${claim(view, [rows.caption])}${graphPanel(view, { small: true })}
    ${panes(view, crowded, ["The matrix", matrixPanel], ["One row", rowPanel])}`;
}
