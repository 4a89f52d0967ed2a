/** The solutions output so far, newest first. */

import { html, nothing } from "lit-html";
import { braced, count, grouped } from "../format";
import type { Path } from "../scene";
import type { Markup, View } from "../view";

export function solutionsPanel(view: View): Markup {
  const { latest, solutions_so_far: found } = view.frame;
  const earlier = found === null ? null : BigInt(found) - BigInt(latest.length);
  const chip = (path: Path, age: number): Markup => {
    const text = braced(view.scene.graph, path);
    const number = found !== null && found.length < 14 && grouped(BigInt(found) - BigInt(age));
    return html`<button type="button" aria-label="Go to ${text}" aria-current=${age === 0}
      tabindex=${age < 10 ? 0 : -1} @click=${() => view.order({ type: "goto", path })}
      >${number ? html`<small>${number}</small>` : nothing}<span>${text}</span></button>`;
  };
  const rest = `and ${earlier === null ? "the" : count(String(earlier))} earlier ones`;
  return html`<div class="chips">
    ${latest.map(chip)}${earlier === 0n ? nothing : html`<span class="hint">${rest}</span>`}
  </div>`;
}
