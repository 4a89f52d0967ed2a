/** One explorer on the page: what a panel reads, and the state that no other copy of it shares. */

import { Camera } from "./drawing/camera";
import { Canvas } from "./drawing/canvas";
import { Morph } from "./drawing/morph";
import { Projection } from "./drawing/projection";
import type { Command, Host } from "./hosts/host";
import type { Frame, Path, Point, Scene, Stretch, Vertex, ViewName } from "./scene";
import type { Session } from "./session";

export type { Markup } from "./drawing/markup";
export type Popover = "gallery" | "settings" | "help" | "more";
/** A panel that can take the stage alone. */
export type Solo = "graph" | "tree" | "bills" | "detail" | "words";
export type Detail = "cells" | "clique" | "bill" | "growth" | "ledger" | "limits";

const NO_VERTEX: Vertex = { name: "∅", tag: "∅", width: 24, text_width: 12, at: [0, 0] };

export class View {
  popover: Popover | null = null;
  solo: Solo | null = null;
  /** Which of a view's two panes is on show, where there is room for one only. */
  pane: 0 | 1 = 0;
  narrow = false;
  textSize = 1;
  tip: { term: string; at: Point; above: boolean } | null = null;
  /** The call under the pointer, which is lit wherever it is drawn. */
  pointedCall: Path | null = null;
  pointedColumn: number | null = null;
  detail: Detail | null = null;
  /** An index into the scene's zoom levels. */
  zoom = 0;
  /** What the overview goes on showing until the next stretch arrives. */
  lastStretch: { of: Scene["cost"]; stretch: Stretch } | null = null;
  chosenRow: number | null = null;
  selected: number | null = null;
  dragged: { vertex: number; at: Point } | null = null;
  readonly projection = new Projection();
  readonly graphCamera: Camera;
  readonly bills: Morph;
  private readonly canvases = new Map<string, Canvas>();

  constructor(
    readonly session: Session,
    readonly root: HTMLElement,
    readonly redraw: () => void,
    private readonly signal: AbortSignal,
  ) {
    this.graphCamera = new Camera(this.canvas("graph"), [0.5, 12], redraw);
    this.bills = new Morph(redraw, signal);
  }

  get host(): Host {
    return this.session.host;
  }

  get scene(): Scene {
    return this.host.scene;
  }

  get frame(): Frame {
    return this.host.frame;
  }

  get editing(): boolean {
    return Boolean(this.host.get("_editing"));
  }

  get open(): ViewName {
    const panel = this.host.get("panel");
    return panel === "solutions" ? "recursion" : panel;
  }

  show(name: ViewName): void {
    this.update({ solo: null, pane: 0 });
    this.host.set("panel", name);
  }

  vertex(index: number | null | undefined): Vertex {
    return this.scene.graph.vertices[index ?? -1] ?? NO_VERTEX;
  }

  canvas(name: string): Canvas {
    const canvas = this.canvases.get(name) ?? new Canvas(this.redraw, this.signal);
    this.canvases.set(name, canvas);
    return canvas;
  }

  order(command: Command): Promise<boolean> {
    return this.session.order(command);
  }

  update(changes: Partial<View>): void {
    Object.assign(this, changes);
    this.redraw();
  }

  point(call: Path | null, column: number | null = null): void {
    const same = call?.join() === this.pointedCall?.join() && column === this.pointedColumn;
    if (!same) this.update({ pointedCall: call, pointedColumn: column });
  }

  toggle(popover: Popover): void {
    this.update({ popover: this.popover === popover ? null : popover });
  }

  toggleFullScreen(): void {
    if (!this.root.requestFullscreen) {
      this.session.say("This browser has no full screen.", true);
      return;
    }
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : this.root.requestFullscreen();
    change.catch(() => this.session.say("This host does not allow full screen.", true));
  }
}
