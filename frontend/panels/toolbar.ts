/** The row of controls. */

import { html, nothing } from "lit-html";
import {
  ArrowUpFromDot,
  Check,
  ChevronLeft,
  ChevronRight,
  ChevronsRight,
  type IconNode,
  Lightbulb,
  Maximize,
  Minimize,
  Pause,
  Pencil,
  Play,
  RedoDot,
  SkipBack,
  SkipForward,
} from "lucide";
import { button, textOf } from "../drawing/controls";
import type { Move } from "../hosts/host";
import { SPEEDS } from "../player";
import type { Markup, View } from "../view";
import { breakpointsMenu } from "./breakpoints";
import { galleryMenu } from "./gallery";
import { helpMenu } from "./help";

export function toolbar(view: View): Markup {
  const { host, session, editing } = view;
  const { right, answered } = session.quiz;
  const predict = host.get("predict");
  const edit = (): void => {
    session.player.pause();
    view.selected = null;
    host.set("_editing", !editing);
  };
  const predictButton = button({
    label: "Predict",
    icon: Lightbulb,
    text: predict && answered ? `${right} / ${answered}` : "Predict",
    pressed: predict,
    act: () => host.set("predict", !predict),
  });
  const editButton = button({
    label: editing ? "Done editing" : "Edit the graph",
    icon: editing ? Check : Pencil,
    text: editing ? "Done" : "Edit",
    look: editing ? "primary" : "",
    act: edit,
  });
  return html`<div class="toolbar">
    ${editing ? html`<h2>Edit the graph</h2>` : transport(view)}
    <div class="group end">
      ${host.workbench ? galleryMenu(view, host.workbench) : html`<b>${view.scene.title}</b>`}
      ${host.workbench ? editButton : nothing} ${editing ? nothing : predictButton}
      ${helpMenu(view)}
      ${button({
        label: "Full screen",
        icon: view.root.matches(":fullscreen") ? Minimize : Maximize,
        act: () => view.toggleFullScreen(),
      })}
    </div>
  </div>`;
}

function transport(view: View): Markup {
  const { player, quiz } = view.session;
  const { atStart, atEnd } = view.host;
  const waiting = quiz.card?.verdict === null;
  const move = (type: Move, label: string, icon: IconNode, text?: string): Markup => {
    const backward = type === "first" || type === "back";
    const disabled = backward ? atStart : atEnd || (waiting && type !== "last");
    return button({ label, icon, text, disabled, act: () => view.order({ type }) });
  };
  const setSpeed = (event: Event): void => {
    player.speed = Number(textOf(event));
    view.session.changed();
  };
  return html`
    <div class="group joined">
      ${move("first", "First step", SkipBack)} ${move("back", "Previous step", ChevronLeft)}
      ${button({
        label: player.playing ? "Pause" : "Play",
        text: player.playing ? "Pause" : "Play",
        icon: player.playing ? Pause : Play,
        look: "primary play",
        disabled: waiting,
        act: () => player.toggle(),
      })}
      ${move("next", "Next step", ChevronRight)} ${move("last", "Last step", SkipForward)}
    </div>
    <div class="group joined skips">
      ${move("over", "Step over", RedoDot, "Over")}
      ${move("out", "Step out", ArrowUpFromDot, "Out")}
      ${move("solution", "Next solution", ChevronsRight, "Solution")}
    </div>
    <div class="group">
      <select aria-label="Speed" title="Steps a second" @change=${setSpeed}>
        ${SPEEDS.map(
          (speed) => html`<option value=${speed} .selected=${speed === player.speed}
            >${Number.isFinite(speed) ? `${speed}/s` : "max"}</option>`,
        )}
      </select>
      ${breakpointsMenu(view)}
    </div>`;
}
