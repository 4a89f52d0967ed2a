/** How does it work? The graph and the pseudocode, beside the tree. */

import { html } from "lit-html";
import { codePanel } from "../panels/code";
import { graphPanel } from "../panels/graph";
import { solutionsPanel } from "../panels/solutions";
import { treePanel } from "../panels/tree";
import type { Markup, View } from "../view";

export function recursionView(view: View): Markup {
  if (view.solo === "graph") return graphPanel(view);
  if (view.solo === "tree") return treePanel(view);
  const listing = view.host.get("panel") === "solutions";
  return html`${graphPanel(view)}${listing ? solutionsPanel(view) : codePanel(view)}${treePanel(view)}`;
}
