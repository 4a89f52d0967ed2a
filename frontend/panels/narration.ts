/** The sentence about this step, and any message from the kernel. */

import { html, nothing } from "lit-html";
import { X } from "lucide";
import { button } from "../drawing/controls";
import type { Markup, View } from "../view";

const DRAWING_HINT =
  "Click empty space to add a vertex, two vertices to join them, or an edge to remove it. " +
  "Drag a vertex to move it.";

export function narration(view: View): Markup {
  const { session, frame, editing } = view;
  const { message } = session;
  const cost = view.showsCost && !editing ? frame.cost?.narration[view.accounting] : null;
  const aside = message
    ? html`<p class="message ${message.isError ? "error" : ""}" role="alert">
        <span>${message.text}</span>
        ${button({ label: "Dismiss", icon: X, look: "quiet", act: () => session.say(null) })}</p>`
    : html`${cost ? html`<p class="aside">${cost}</p>` : nothing}`;
  return html`<div class="narration ${editing ? "" : frame.kind}"
    aria-live=${session.player.playing ? "off" : "polite"}>
    <p class="sentence">${editing ? DRAWING_HINT : frame.narration}</p>${aside}
  </div>`;
}
