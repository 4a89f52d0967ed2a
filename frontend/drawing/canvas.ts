/** A box that the layout sizes and a panel draws into. */

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import type { Markup } from "./markup";

export class Canvas {
  width = 0;
  height = 0;
  private readonly observer: ResizeObserver;

  constructor(redraw: () => void, signal: AbortSignal) {
    this.observer = new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width) return; // hidden or detached: keep the last size
      ({ width: this.width, height: this.height } = entry.contentRect);
      redraw();
    });
    signal.addEventListener("abort", () => this.observer.disconnect());
  }

  readonly attach = (element: Element | undefined): void => {
    this.observer.disconnect();
    if (element) this.observer.observe(element);
  };

  /** `content` is called once the size is known. */
  box(content: () => Markup): Markup {
    return html`<div class="canvas" ${ref(this.attach)}>${this.width ? content() : nothing}</div>`;
  }

  picture(label: string, content: (width: number, height: number) => unknown): Markup {
    return this.box(
      () => html`<svg role="img" aria-label=${label}>${content(this.width, this.height)}</svg>`,
    );
  }
}
