/** One view of a session: what a panel reads, and the state that no other view shares. */

import type { nothing, TemplateResult } from "lit-html";
import { Camera } from "./drawing/camera";
import { Canvas } from "./drawing/canvas";
import type { Command, Host } from "./hosts/host";
import { Projection } from "./panels/projection";
import { ACCOUNTINGS, type Frame, type Point, type Scene, type Vertex } from "./scene";
import type { Session } from "./session";

export type Markup = TemplateResult | typeof nothing;
export type Popover = "gallery" | "breakpoints" | "help";

const NO_VERTEX: Vertex = { name: "∅", tag: "∅", width: 22, at: [0, 0] };

export class View {
  popover: Popover | null = null;
  enlarged = false;
  sizeByCost = true;
  chosenRow: number | null = null;
  selected: number | null = null;
  dragged: { vertex: number; at: Point } | null = null;
  readonly projection = new Projection();
  readonly graphCamera: Camera;
  readonly treeCamera: Camera;
  private readonly canvases = new Map<string, Canvas>();

  constructor(
    readonly session: Session,
    readonly root: HTMLElement,
    readonly redraw: () => void,
    private readonly signal: AbortSignal,
  ) {
    this.graphCamera = new Camera(this.canvas("graph"), [0.5, 12], redraw);
    this.treeCamera = new Camera(this.canvas("tree"), [0.4, 3], redraw);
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

  get showsCost(): boolean {
    return this.host.get("panel") === "cost" && !this.session.quiz.card;
  }

  /** Which entry of a `Borne` is on display. */
  get accounting(): 0 | 1 | 2 {
    return ACCOUNTINGS.indexOf(this.host.get("accounting")) as 0 | 1 | 2;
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

  toggle(popover: Popover): void {
    this.update({ popover: this.popover === popover ? null : popover });
  }

  toggleFullScreen(): void {
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : this.root.requestFullscreen();
    change.catch(() => this.session.say("This host does not allow full screen.", true));
  }
}
