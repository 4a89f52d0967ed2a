/** The scrubber over the whole run, the place in it, and the box for going elsewhere. */

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { textOf } from "../drawing/controls";
import { count } from "../format";
import type { Markup, View } from "../view";

const MOST_NOTCHES = 100_000n;

export function timeline(view: View): Markup {
  if (view.editing) return nothing;
  const { scene, frame, host } = view;
  // At the root, the totals are the answer to "how many solutions lie under this node?".
  const secret = view.session.quiz.veiled && frame.solution.length === 0;
  const of = (total: string | null, digits: number): string =>
    secret ? "?" : count(total, digits);
  const place = (step: string | null, solution: string | null): string =>
    `step ${count(step, 24)} of ${of(scene.steps, 13)} · ` +
    `solution ${count(solution, 9)} of ${of(scene.solutions, 9)}`;
  const status = place(frame.step, frame.solutions_so_far);
  const find = async (event: KeyboardEvent): Promise<void> => {
    const box = event.target as HTMLInputElement;
    if (event.key !== "Enter" || !box.value.trim()) return;
    if (!(await view.order({ type: "find", text: box.value }))) return;
    box.value = "";
    if (box.matches(":focus")) view.root.focus({ preventScroll: true });
  };
  return html`<div class="timeline">
    ${scrubber(view, status)}
    <span class="status" data-widest=${place(scene.steps, scene.solutions)}>${status}</span>
    <input class="find" type="text" spellcheck="false" @keydown=${find}
      aria-label=${host.workbench ? "Go to a step or a vertex set" : "Go to a step"}
      placeholder=${host.workbench ? "Go to step or {set}" : "Go to step"} />
  </div>`;
}

function scrubber(view: View, status: string): Markup {
  const { span } = view.host;
  const [first, last] = span ?? [0n, 1n];
  const length = last > first ? last - first : 1n;
  const notches = length < MOST_NOTCHES ? length : MOST_NOTCHES;
  const step = BigInt((span && (view.session.pending("seek")?.step ?? view.frame.step)) ?? first);
  const notch = Number(((step - first) * notches + length / 2n) / length);
  const seek = (event: Event): void => {
    const step = first + (BigInt(textOf(event)) * length) / notches;
    void view.order({ type: "seek", step: String(step) });
  };
  return html`<input class="scrubber" type="range" aria-label="Position in the run"
    aria-valuetext=${status} min="0" max=${String(notches)} .value=${live(String(notch))}
    title=${span ? nothing : "This graph is too hard to count, so steps cannot be found by number."}
    ?disabled=${!span} @input=${seek} />`;
}
