/** The menu of places where Play stops. */

import { html } from "lit-html";
import { OctagonPause } from "lucide";
import { popover, textOf } from "../drawing/controls";
import type { Markup, View } from "../view";

export function breakpointsMenu(view: View): Markup {
  const { breakpoints } = view.session.player;
  const { lines, vertex, size } = breakpoints;
  const set = (name: "vertex" | "size") => (event: Event) => {
    breakpoints[name] = textOf(event) === "" ? null : Number(textOf(event));
    view.session.changed();
  };
  const look = lines.size || vertex !== null || size !== null ? "armed" : "";
  const content = (): Markup => html`
    <h3>Play stops</h3>
    <label>when this vertex is picked
      <select aria-label="Stop at vertex" @change=${set("vertex")}>
        <option value="">none</option>
        ${view.scene.graph.vertices.map(
          ({ name }, v) => html`<option value=${v} .selected=${v === vertex}>${name}</option>`,
        )}
      </select>
    </label>
    <label>at solutions of this size
      <input type="number" min="0" aria-label="Stop at solution size" .value=${String(size ?? "")}
        @input=${set("size")} />
    </label>
    <p class="hint">Click a line of the pseudocode to stop there.</p>`;
  return popover(view, "breakpoints", { label: "Breakpoints", icon: OctagonPause, look }, content);
}
