/** The sentence about this step, and any message from Python. */

import { html, nothing } from "lit-html";
import { X } from "lucide";
import { button } from "../drawing/controls";
import type { Markup, View } from "../view";

const DRAWING_HINT =
  "Click empty space to add a vertex, two vertices to join them, or an edge to remove it. " +
  "Drag a vertex to move it.";

export function narration(view: View): Markup {
  const { session, frame, editing } = view;
  return html`<div class="narration ${editing ? "" : frame.kind}"
    aria-live=${session.player.playing ? "off" : "polite"}>
    <p class="sentence">${editing ? DRAWING_HINT : frame.narration}</p>
  </div>`;
}

export function message({ session }: View): Markup {
  const said = session.message;
  if (!said) return nothing;
  const offers = (said.offers ?? []).map(([label, command]) =>
    button({ label, text: label, act: () => session.order(command) }),
  );
  return html`<p class="message ${said.isError ? "error" : ""}" role="alert">
    <span>${said.text}${offers.length ? html`<span class="offers">${offers}</span>` : nothing}</span>
    ${button({ label: "Dismiss", icon: X, look: "quiet", act: () => session.say(null) })}</p>`;
}
