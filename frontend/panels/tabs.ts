/** The four panels that share the lower right. */

import { html } from "lit-html";
import { Maximize2, Minimize2 } from "lucide";
import { button } from "../drawing/controls";
import type { Markup, View } from "../view";
import { accountingSwitch, costPanel } from "./cost";
import { rowChooser, rowsPanel } from "./rows";
import { solutionsPanel } from "./solutions";
import { stackPanel } from "./stack";

export const TABS = ["rows", "cost", "stack", "solutions"] as const;

const PANELS = {
  rows: { title: "Rows", body: rowsPanel, tools: rowChooser },
  cost: { title: "Cost", body: costPanel, tools: accountingSwitch },
  stack: { title: "Stack", body: stackPanel, tools: null },
  solutions: { title: "Solutions", body: solutionsPanel, tools: null },
};

export function tabsPanel(view: View): Markup {
  const panel = view.host.get("panel");
  const open = panel === "recursion" ? "rows" : panel;
  const { title, body, tools } = PANELS[open];
  const tab = (name: (typeof TABS)[number]): Markup => {
    const choose = (event: MouseEvent): void => {
      if (event.detail) view.root.focus({ preventScroll: true });
      view.host.set("panel", name);
    };
    return html`<button type="button" role="tab" aria-selected=${name === open}
      aria-label=${PANELS[name].title} @click=${choose}>${PANELS[name].title}</button>`;
  };
  return html`<section class="panel tabs" aria-label="Details">
    <header>
      <div role="tablist" aria-label="Details">${TABS.map(tab)}</div>
      ${tools?.(view)}
      ${button({
        label: "Enlarge this panel",
        icon: view.enlarged ? Minimize2 : Maximize2,
        look: "quiet",
        pressed: view.enlarged,
        act: () => view.update({ enlarged: !view.enlarged }),
      })}
    </header>
    <div class="tab-body ${open}" role="tabpanel" aria-label="${title} panel">${body(view)}</div>
  </section>`;
}
