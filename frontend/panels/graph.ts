/** The graph, with each vertex in its state, and S and the order beside it. */

import { html, nothing, svg } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { cameraButtons } from "../drawing/controls";
import { glyph } from "../drawing/glyph";
import { braced, clamp, grouped } from "../format";
import type { Point, State } from "../scene";
import type { Markup, View } from "../view";
import { draggable, onGraphClick } from "./graph-input";

const SMALLEST_LABEL = 0.66;
const MOST_IN_ORDER = 40;
const IN_PLAY: State[] = ["available", "picked", "removing"];

export function graphPanel(view: View): Markup {
  const { scene, frame, editing } = view;
  const solution = `S = ${braced(scene.graph, frame.solution)}`;
  const undrawn = scene.graph.m > scene.graph.edges.length;
  return html`<section class="panel graph" aria-label="Graph">
    <header>
      <h2>Graph</h2>
      <span class="solution-text" title=${solution}>${editing ? nothing : shortened(view, solution)}</span>
      ${cameraButtons(view, view.graphCamera, "graph", {})}
    </header>
    ${view.canvas("graph").box(() => drawing(view))}
    ${undrawn ? html`<footer>${grouped(scene.graph.m)} edges are too many to draw.</footer>` : nothing}
    ${editing ? nothing : html`<footer class="order">order: ${order(view)}</footer>`}
  </section>`;
}

/** A long S keeps its latest picks. */
function shortened(view: View, whole: string): string {
  const room = (view.canvas("graph").width - 150) / 7.5;
  if (whole.length <= room) return whole;
  const names = view.frame.solution.map((v) => view.vertex(v).name);
  while (names.length > 1 && names.join(", ").length + 10 > room) names.shift();
  return names.length === view.frame.solution.length ? whole : `S = {…, ${names.join(", ")}}`;
}

function order(view: View): unknown {
  if (view.session.quiz.veiled) return "?";
  if (view.frame.order.length === 0) return "no vertex is left";
  return view.frame.order.slice(0, MOST_IN_ORDER).map(
    (v) => html`<span class=${view.frame.graph.states[v] ?? ""} data-vertex=${v}
      >${view.vertex(v).tag}</span>`,
  );
}

function drawing(view: View): Markup {
  const { scene, frame, projection, graphCamera: camera, editing } = view;
  const { width, height } = view.canvas("graph");
  if (projection.fit(scene.graph, width, height, editing)) camera.reset();
  const points = scene.graph.vertices.map(({ at }, v) =>
    camera.transform.apply(projection.toPanel(view.dragged?.vertex === v ? view.dragged.at : at)),
  );
  const size = clamp(projection.roomForVertices * 0.92 * camera.transform.k, 0.2, 1.2);
  const states = frame.graph.states.map((state): State => (editing ? "available" : state));
  const { card, veiled } = view.session.quiz;
  const hidesDegrees =
    editing || size < SMALLEST_LABEL || (veiled && card?.question.kind !== "row");

  const vertices = scene.graph.vertices.map(({ name, tag, width }, v) => {
    const state = states[v] ?? "available";
    const degree = hidesDegrees || state === "removing" ? null : (frame.graph.degrees[v] ?? null);
    const chosen = card?.marked.has(v) || view.selected === v;
    const labelled = size >= SMALLEST_LABEL || state === "picked";
    const scale = labelled ? Math.max(size, SMALLEST_LABEL) : size;
    return svg`<g class="vertex ${chosen ? "chosen" : ""}" data-vertex=${v} data-state=${state}
      transform="translate(${String(points[v])}) scale(${scale})">
      <title>${name}</title>${glyph(state, labelled ? tag : "", labelled ? width : 22, degree)}</g>`;
  });
  return html`<svg role="img" aria-label="The graph. The narration describes each step."
    class="${frame.kind} ${editing ? "editable" : ""} ${scene.graph.m > 200 ? "dense" : ""}"
    ${ref(draggable(view))} ${ref(camera.attach)}
    @click=${(event: MouseEvent) => onGraphClick(view, event)}>
    ${edges(view, points, states)}${vertices}
  </svg>`;
}

function edges(view: View, points: Point[], states: State[]): Markup {
  const line = ([u, v]: [number, number]): string => `M${points[u]}L${points[v]}`;
  const paths = { gone: "", present: "", leaving: "", cut: "" };
  for (const edge of view.scene.graph.edges) {
    const ends = edge.map((v) => states[v] ?? "available");
    if (!ends.every((state) => IN_PLAY.includes(state))) paths.gone += line(edge);
    else if (ends.includes("picked")) paths.cut += line(edge);
    else if (ends.includes("removing")) paths.leaving += line(edge);
    else paths.present += line(edge);
  }
  const handles = (view.editing ? view.scene.graph.edges : []).map(
    (edge, i) => svg`<path class="handle" data-edge=${i} d=${line(edge)} />`,
  );
  const drawn = Object.entries(paths).map(
    ([look, d]) => svg`<path class="edges ${look}" d=${d} />`,
  );
  return svg`${drawn}${handles}`;
}
