/** The call stack with each level's undo records, and the space meter. */

import { html, nothing } from "lit-html";
import { grouped } from "../format";
import type { LevelScene, Space, Structure } from "../scene";
import type { Markup, View } from "../view";

const STRUCTURES: [Structure, string][] = [
  ["matrix", "matrix"],
  ["positions", "positions"],
  ["removed_rows", "removed rows"],
  ["r_rows", "R rows"],
  ["shifts", "shifts"],
];

export function stackPanel(view: View): Markup {
  const { levels, space } = view.frame.stack;
  const hidden = levels.at(-1)?.depth;
  const records = html`<div class="levels" tabindex="0" role="group" aria-label="Undo records">
    ${levels.map((level) => levelCard(view, level))}
    ${hidden ? html`<p class="hint">and ${hidden} levels nearer the root</p>` : nothing}
  </div>`;
  const none = html`<p class="empty">This is the root. No call is waiting, so there is nothing to undo.</p>`;
  return html`${levels.length ? records : none}${meter(space)}`;
}

function levelCard(view: View, level: LevelScene): Markup {
  const field = (look: Structure, name: string, items: string[]): Markup =>
    items.length
      ? html`<span class="field"><i class="swatch ${look}"></i><b>${name}</b>${items.map(
          (item) => html` <code>${item}</code>`,
        )}</span> `
      : nothing;
  return html`<div class="level" data-vertex=${level.picked}>
    <p class="call">depth ${level.depth}<br />picked <b>${view.vertex(level.picked).tag}</b></p>
    <p>
      ${field("positions", "positions", level.positions)}
      ${field("shifts", "shifts", level.shifts ?? ["not stored: fallback"])}
      ${field("removed_rows", "N[v]", level.removed_rows)}
      ${field("removed_rows", "deleted", level.deleted)}
      ${field("r_rows", "R rows", level.r_rows)}
    </p>
  </div>`;
}

function meter(space: Space): Markup {
  const most = Math.max(1, space.total, space.input_size, space.plain_matrix, space.copies);
  const part = (look: string, words: number): Markup =>
    html`<i class=${look} style="width: ${(100 * words) / most}%"></i>`;
  const row = (name: string, words: number, parts: unknown = part("other", words)): Markup =>
    html`<span>${name}</span><div class="bar">${parts}</div><b>${grouped(words)}</b>`;
  const held = STRUCTURES.map(([name]) => part(name, space[name]));
  return html`<div class="meter">
    <h3>Words of memory</h3>
    <div class="bars">
      ${row("held now", space.total, held)}${row("n + m", space.input_size)}
      ${row("plain matrix", space.plain_matrix)}${row("copy per level", space.copies)}
    </div>
    <p class="structures">${STRUCTURES.map(
      ([name, text]) =>
        html`<span><i class="swatch ${name}"></i>${text} <b>${grouped(space[name])}</b></span>`,
    )}</p>
  </div>`;
}
