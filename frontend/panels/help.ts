/** The list of keys and gestures. */

import { html } from "lit-html";
import { CircleHelp } from "lucide";
import { popover } from "../drawing/controls";
import { SHORTCUTS } from "../keyboard";
import type { Markup, View } from "../view";

export function helpMenu(view: View): Markup {
  const content = (): Markup => html`
    <dl>
      ${SHORTCUTS.map(({ shown, does }) => html`<dt><kbd>${shown}</kbd></dt><dd>${does}</dd>`)}
      <dt><kbd>PgDn</kbd> <kbd>PgUp</kbd></dt><dd>Step; on a tour, change stop</dd>
      <dt><kbd>Esc</kbd></dt><dd>Close, or leave the explorer</dd>
    </dl>
    <p>Click a call, a bar or an open cell to go there, and a folded subtree to unfold it. Words with
      a dotted line explain themselves. Drag the graph to pan, and hold Ctrl to zoom it with the
      wheel.</p>`;
  return popover(view, "help", { label: "Help", icon: CircleHelp }, content);
}
