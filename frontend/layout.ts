/** The panels, in reading order. */

import { html } from "lit-html";
import { codePanel } from "./panels/code";
import { editorPanel } from "./panels/editor";
import { graphPanel } from "./panels/graph";
import { narration } from "./panels/narration";
import { predictPanel } from "./panels/predict";
import { tabsPanel } from "./panels/tabs";
import { timeline } from "./panels/timeline";
import { toolbar } from "./panels/toolbar";
import { treePanel } from "./panels/tree";
import type { Markup, View } from "./view";

export function layout(view: View): Markup {
  const { card } = view.session.quiz;
  const mode = view.editing ? "editing" : view.enlarged && !card ? "enlarged" : "stepping";
  const stepping = (): Markup => html`
    ${treePanel(view)} ${narration(view)} ${codePanel(view)}
    ${card ? predictPanel(view, card) : tabsPanel(view)}`;
  return html`<div class="stage"><div class="layout ${mode}">
    ${toolbar(view)} ${timeline(view)} ${graphPanel(view)}
    ${view.editing ? html`${editorPanel(view)} ${narration(view)}` : stepping()}
  </div></div>`;
}
