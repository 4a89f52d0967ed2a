/** Pan and zoom. A plain wheel or one finger still scrolls the notebook. */

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Canvas } from "./canvas";

export class Camera {
  transform: ZoomTransform = zoomIdentity;
  /** Whether the user has taken over from the panel's own framing. */
  moved = false;
  private element: Element | undefined;
  private readonly behaviour = zoom<Element, unknown>();

  constructor(
    canvas: Canvas,
    scales: [number, number],
    private readonly redraw: () => void,
  ) {
    this.behaviour
      .scaleExtent(scales)
      .clickDistance(4)
      .extent(() => [
        [0, 0],
        [canvas.width, canvas.height],
      ])
      .wheelDelta((event: WheelEvent) => Math.max(-0.3, Math.min(0.3, -event.deltaY / 100)))
      .filter((event: MouseEvent & { touches?: TouchList }) => {
        if (event.type === "wheel") return event.ctrlKey || event.metaKey;
        if (event.touches) return event.touches.length > 1;
        return event.type === "mousedown" && !event.button && !this.isHandle(event.target);
      })
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<Element, unknown>) => {
        this.transform = transform;
        if (!sourceEvent) return;
        this.moved = true;
        redraw();
      });
  }

  readonly attach = (element: Element | undefined): void => {
    this.element = element;
    if (element)
      select(element).call(this.behaviour).call(this.behaviour.transform, this.transform);
  };

  zoomBy(factor: number): void {
    if (this.element) select(this.element).call(this.behaviour.scaleBy, factor);
    this.moved = true;
    this.redraw();
  }

  reset(): void {
    this.moved = false;
    this.set(zoomIdentity);
  }

  private set(transform: ZoomTransform): void {
    this.transform = transform;
    if (this.element) select(this.element).call(this.behaviour.transform, transform);
  }

  private isHandle(target: EventTarget | null): boolean {
    return target instanceof Element && target.closest(".editable .vertex") !== null;
  }
}
