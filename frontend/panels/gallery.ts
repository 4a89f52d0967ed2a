/** The menu of ready-made graphs, and the size of a family. */

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ChevronDown } from "lucide";
import { popover, textOf } from "../drawing/controls";
import type { Workbench } from "../scene";
import type { Markup, View } from "../view";

export function galleryMenu(view: View, { gallery, chosen, size }: Workbench): Markup {
  const open = (name: string, size: number | null): void => {
    view.update({ popover: null });
    void view.order({ type: "edit", action: "gallery", name, size });
  };
  const content = (): Markup =>
    html`${gallery.map(
      ({ name, title, note }) => html`<button type="button" aria-label=${title}
        aria-current=${name === chosen} @click=${() => open(name, null)}
        ><b>${title}</b><span>${note}</span></button>`,
    )}`;
  const exhibit = gallery.find(({ name }) => name === chosen);
  const text = exhibit?.title ?? (view.scene.title || "Your graph");
  const sizeBox = (name: string, [least, , most]: [number, number, number]): unknown =>
    keyed(
      name,
      html`<input type="number" aria-label="Size" title="Size" min=${least} max=${most}
        .value=${String(size)} @change=${(event: Event) => open(name, Math.round(Number(textOf(event))))} />`,
    );
  return html`
    ${popover(view, "gallery", { label: "Gallery", icon: ChevronDown, text, look: "menu" }, content)}
    ${exhibit?.sizes ? sizeBox(exhibit.name, exhibit.sizes) : nothing}`;
}
