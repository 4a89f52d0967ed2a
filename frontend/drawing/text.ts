/** Python's sentences, with each term explained on hover, focus or tap. */

import { html, nothing } from "lit-html";
import { clamp } from "../format";
import type { Text } from "../scene";
import type { Markup, View } from "../view";

const TIP_WIDTH = 320;

export function prose(view: View, text: Text): unknown {
  return text.map((part) => {
    if (typeof part === "string") return part;
    if (part.term === null) return html`<b class=${part.look}>${part.text}</b>`;
    return term(view, part.term, part.text, part.look);
  });
}

export function term(view: View, name: string, text = name, look = "term"): Markup {
  const explain = ({ currentTarget }: Event): void => {
    const stage = view.root.querySelector<HTMLElement>(".layout");
    if (!stage) return;
    const [word, all] = [currentTarget as Element, stage].map((e) => e.getBoundingClientRect());
    if (!word || !all) return;
    const zoom = all.width / stage.offsetWidth;
    const above = word.top > all.top + all.height / 2;
    const x = clamp((word.left - all.left) / zoom - 20, 6, stage.offsetWidth - TIP_WIDTH - 6);
    const y = ((above ? word.top : word.bottom) - all.top) / zoom;
    view.update({ tip: { term: name, at: [x, y], above } });
  };
  const hide = (): void => view.update({ tip: null });
  const leave = ({ pointerType }: PointerEvent): void => {
    if (pointerType === "mouse") hide();
  };
  return html`<span class="defined ${look}" role="term" tabindex="0"
    aria-description=${view.scene.glossary[name] ?? ""} @pointerenter=${explain} @focus=${explain}
    @click=${explain} @pointerleave=${leave} @blur=${hide}>${text}</span>`;
}

export function tip(view: View): Markup {
  if (!view.tip) return nothing;
  const { term: name, at, above } = view.tip;
  return html`<p class="tip ${above ? "above" : ""}" role="tooltip"
    style="left: ${at[0]}px; top: ${at[1]}px; max-width: ${TIP_WIDTH}px"
    ><b>${name}</b> ${view.scene.glossary[name]}</p>`;
}
