/** The list of keys and gestures. */

import { html } from "lit-html";
import { CircleHelp } from "lucide";
import { popover } from "../drawing/controls";
import { SHORTCUTS } from "../keyboard";
import type { Markup, View } from "../view";

export function helpMenu(view: View): Markup {
  const content = (): Markup => html`
    <h3>Keys</h3>
    <dl>
      ${SHORTCUTS.map(({ shown, does }) => html`<dt><kbd>${shown}</kbd></dt><dd>${does}</dd>`)}
      <dt><kbd>Esc</kbd></dt><dd>Close, or leave the explorer</dd>
    </dl>
    <h3>Mouse</h3>
    <p>In the tree, a node is one recursive call, named by the vertex it adds to S. Click it to go
      there. A triangle is a folded subtree with the number of its solutions; click to unfold it.
      Drag to pan, and hold Ctrl to zoom with the wheel.</p>`;
  return popover(view, "help", { label: "Help", icon: CircleHelp }, content);
}
