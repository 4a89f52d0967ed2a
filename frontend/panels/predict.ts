/** Predict mode's card. It stands where the tabs do, since they would show the answer. */

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ArrowRight } from "lucide";
import { button } from "../drawing/controls";
import type { Card } from "../quiz";
import type { QuestionKind } from "../scene";
import type { Markup, View } from "../view";

const KINDS: QuestionKind[] = ["pick", "removed", "row", "count"];
const OUTCOMES = { right: "Right.", wrong: "Not quite.", skipped: "Skipped." };

export function predictPanel(view: View, card: Card): Markup {
  const { right, answered } = view.session.quiz;
  return html`<section class="panel predict" aria-label="Question">
    <header>
      <h2>Predict</h2>
      <span class="score">Score ${right} / ${answered}</span>
      ${view.host.workbench ? kinds(view) : nothing}
    </header>
    ${keyed(`${card.id}/${card.verdict?.outcome}`, form(view, card))}
  </section>`;
}

function kinds(view: View): Markup {
  const chosen = view.host.get("questions");
  return html`<div class="group joined tool" role="group" aria-label="Kinds of question">${KINDS.map(
    (kind) =>
      button({
        label: `Ask ${kind} questions`,
        text: kind,
        pressed: chosen.includes(kind),
        act: () => {
          const next = KINDS.filter((other) => chosen.includes(other) !== (other === kind));
          if (next.length) view.host.set("questions", next);
        },
      }),
  )}</div>`;
}

function form(view: View, card: Card): Markup {
  const { session } = view;
  const { question, verdict, marked } = card;
  const answer = (act: () => void) => (): void => {
    act();
    session.changed();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    session.quiz.submit((event.target as Element).querySelector("input")?.value ?? "");
    session.changed();
  };
  const typed = question.options.length === 0;
  const options = question.options.map(
    ({
      vertex,
    }) => html`<button type="button" data-vertex=${vertex} aria-pressed=${marked.has(vertex)}
      aria-label="Vertex ${view.vertex(vertex).name}" @click=${answer(() => session.quiz.choose(vertex))}
      >${view.vertex(vertex).tag}</button>`,
  );
  const open = html`
    <div class="chips">${
      typed
        ? html`<input type="text" aria-label="Your answer" aria-description=${question.prompt}
            autocomplete="off" data-autofocus />`
        : options
    }</div>
    <div class="group">
      ${question.kind === "pick" ? nothing : html`<button class="primary" aria-label="Check">Check</button>`}
      ${button({ label: "Skip", text: "Skip", act: answer(() => session.quiz.skip()) })}
      ${typed ? nothing : html`<span class="hint">Choose here, or click in the graph.</span>`}
    </div>`;
  const closed = (outcome: keyof typeof OUTCOMES, text: string): Markup => html`
    <p class="verdict ${outcome}" role="alert"><b>${OUTCOMES[outcome]}</b> ${text}</p>
    <div class="group">${button({
      label: "Continue",
      text: "Continue",
      icon: ArrowRight,
      look: "primary",
      autofocus: true,
      act: () => view.order({ type: "next" }),
    })}</div>`;
  return html`<form data-kind=${question.kind} @submit=${submit}>
    <p class="prompt" tabindex="-1" ?data-autofocus=${!typed && !verdict}>${question.prompt}</p>
    ${verdict ? closed(verdict.outcome, verdict.text) : open}
  </form>`;
}
