/** The pseudocode with its line lit, and the legend of the graph above it. */

import { html } from "lit-html";
import { glyph } from "../drawing/glyph";
import type { State } from "../scene";
import type { Markup, View } from "../view";

export function codePanel(view: View): Markup {
  const { lines } = view.session.player.breakpoints;
  const line = ([indent, text]: [number, string], i: number): Markup => {
    const number = i + 1;
    const content = html`<i>${number}</i><span style="margin-left: ${indent * 12}px">${text}</span>`;
    if (indent === 0) return html`<div class="line">${content}</div>`;
    const toggle = (event: MouseEvent): void => {
      if (!lines.delete(number)) lines.add(number);
      if (event.detail) view.root.focus({ preventScroll: true });
      view.session.changed();
    };
    return html`<button type="button" class="line" aria-current=${view.frame.line === number}
      aria-pressed=${lines.has(number)} aria-label="Breakpoint on line ${number}: ${text}"
      title="Stop Play at this line" @click=${toggle}>${content}</button>`;
  };
  return html`<section class="panel code" aria-label="Pseudocode">
    <div class="lines">${view.scene.pseudocode.map(line)}</div>${legend(view)}
  </section>`;
}

function legend(view: View): Markup {
  const entries: [State, string][] = [
    ["solution", "in S"],
    ["available", "available, degree"],
    ["picked", "picked v"],
    ["removing", view.frame.kind === "return" ? "restored with v" : "removed with v"],
    ["deleted", "deleted"],
    ["ruled-out", "ruled out by S"],
  ];
  return html`<ul class="legend" aria-label="Legend of the graph">${entries.map(
    ([state, text]) => html`<li><svg viewBox="-16 -17 36 33" aria-hidden="true"
      >${glyph(state, "", 22, state === "available" ? 2 : null)}</svg>${text}</li>`,
  )}</ul>`;
}
