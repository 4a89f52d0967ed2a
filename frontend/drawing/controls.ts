/** Buttons and icons. */

import { html, nothing, svg } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { createElement, type IconNode, LocateFixed, ZoomIn, ZoomOut } from "lucide";
import type { Markup, Popover, View } from "../view";
import type { Camera } from "./camera";

interface Button {
  label: string;
  act: () => unknown;
  icon?: IconNode;
  text?: string;
  look?: string;
  pressed?: boolean;
  expanded?: boolean;
  disabled?: boolean;
  autofocus?: boolean;
}

export function icon(shape: IconNode): unknown {
  return guard([shape], () => createElement(shape, { class: "icon", "aria-hidden": "true" }));
}

export function button(spec: Button): Markup {
  const click = (event: MouseEvent): void => {
    // After a mouse click, Space should play rather than press the same button again.
    const root = (event.currentTarget as Element).closest<HTMLElement>(".eisviz");
    if (event.detail) root?.focus({ preventScroll: true });
    if (!spec.disabled) spec.act();
  };
  // A truly disabled button would drop the keyboard's focus.
  return html`<button type="button" class=${spec.look ?? ""} aria-label=${spec.label}
    title=${spec.label} aria-pressed=${spec.pressed ?? nothing}
    aria-expanded=${spec.expanded ?? nothing} aria-disabled=${spec.disabled || nothing}
    ?data-autofocus=${spec.autofocus} @click=${click}
    >${spec.icon ? icon(spec.icon) : nothing}${spec.text ? html`<span>${spec.text}</span>` : nothing}</button>`;
}

export function popover(
  view: View,
  name: Popover,
  opener: Omit<Button, "act">,
  content: () => Markup,
): Markup {
  const expanded = view.popover === name;
  const open = (): Markup =>
    html`<div class="popover ${name}" role="dialog" aria-label=${opener.label}>${content()}</div>`;
  return html`<div class="anchor">
    ${button({ ...opener, expanded, act: () => view.toggle(name) })}${expanded ? open() : nothing}
  </div>`;
}

export function cameraButtons(
  view: View,
  camera: Camera,
  of: string,
  home: Partial<Button>,
): Markup {
  const reset = (): void => {
    camera.reset();
    view.redraw();
  };
  const look = "quiet";
  return html`<div class="group">
    ${button({ label: `Zoom out of the ${of}`, icon: ZoomOut, look, act: () => camera.zoomBy(0.8) })}
    ${button({ label: `Zoom into the ${of}`, icon: ZoomIn, look, act: () => camera.zoomBy(1.25) })}
    ${button({ label: `Fit the ${of}`, icon: LocateFixed, look, act: reset, ...home })}
  </div>`;
}

/** A rounded shape of the given width around the origin. */
export function pill(look: string, width: number, height: number, radius = height / 2): Markup {
  return svg`<rect class=${look} x=${-width / 2} y=${-height / 2} width=${width} height=${height}
    rx=${radius} />`;
}

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
