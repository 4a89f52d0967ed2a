/** From the graph's own coordinates to the panel's pixels, and how large the vertices can be. */

import { clamp } from "../format";
import type { GraphScene, Point, Vertex } from "../scene";

const MOST_STRETCH = 2.2;

export class Projection {
  /** The magnification at which neighbouring vertices just keep clear of each other. */
  roomForVertices = 1;
  private centre: Point = [0, 0];
  private scale: Point = [1, 1];
  private size: Point = [0, 0];
  private graph: GraphScene | null = null;
  private editing = false;

  toPanel([x, y]: Point): Point {
    const { centre, scale, size } = this;
    return [size[0] / 2 + (x - centre[0]) * scale[0], size[1] / 2 - (y - centre[1]) * scale[1]];
  }

  toGraph([x, y]: Point): Point {
    const { centre, scale, size } = this;
    const exact = [
      centre[0] + (x - size[0] / 2) / scale[0],
      centre[1] - (y - size[1] / 2) / scale[1],
    ];
    return exact.map((z) => Number(z.toPrecision(6))) as Point;
  }

  /** Frame the graph, and say whether it is another one. An edit leaves the framing alone. */
  fit(graph: GraphScene, width: number, height: number, editing: boolean): boolean {
    const samePanel = width === this.size[0] && height === this.size[1] && editing === this.editing;
    if (samePanel && graph === this.graph) return false;
    const places = new Set(this.graph?.vertices.map(({ at }) => String(at)));
    const newPlaces = graph.vertices.filter(({ at }) => !places.has(String(at))).length;
    const replaced = newPlaces > 1 || Math.abs(graph.vertices.length - places.size) > 1;
    const inView = graph.vertices.every(({ at }) => {
      const [x, y] = this.toPanel(at);
      return x > 0 && x < width && y > 0 && y < height;
    });
    Object.assign(this, { graph, editing, size: [width, height] });
    if (!(samePanel && editing && !replaced && inView)) this.frame(graph.vertices);
    this.roomForVertices = this.clearance(graph.vertices);
    return replaced && graph.vertices.length !== places.size;
  }

  private frame(vertices: Vertex[]): void {
    const widest = Math.max(22, ...vertices.map(({ width }) => width));
    const margins = this.editing ? [widest + 110, 130] : [widest * 1.2 + 24, 40];
    const fits = ([0, 1] as const).map((axis) => {
      const values = vertices.length ? vertices.map(({ at }) => at[axis]) : [0];
      const [least, most] = [Math.min(...values), Math.max(...values)];
      this.centre[axis] = (least + most) / 2;
      return Math.max(20, this.size[axis] - (margins[axis] ?? 0)) / (most - least);
    });
    const uniform = Number.isFinite(Math.min(...fits)) ? Math.min(...fits) : 100;
    this.scale = [uniform, uniform];
    if (this.clearance(vertices) < 1.15) {
      this.scale = fits.map((fit) => clamp(fit, uniform, uniform * MOST_STRETCH)) as Point;
    }
  }

  private clearance(vertices: Vertex[]): number {
    const boxes = vertices.map(({ at, width }) => [...this.toPanel(at), width] as const);
    const rooms = boxes.map(([x, y, width], i) =>
      boxes.reduce((least, [u, v, other], j) => {
        const room = Math.hypot((x - u) / ((width + other) / 2 + 5), (y - v) / 27);
        return i === j ? least : Math.min(least, room);
      }, 9),
    );
    // A few vertices that stand very close should not shrink all the others.
    return rooms.sort((a, b) => a - b)[Math.floor(rooms.length / 12)] ?? 9;
  }
}
