/** The way into the bundle that widgets share. */

import type { AnyModel } from "@anywidget/types";
import { kernelHost } from "./hosts/kernel";
import { mount } from "./mount";
import { Session } from "./session";

const sessions = new WeakMap<AnyModel, Session>();

export function openWidget(element: HTMLElement, model: AnyModel, signal: AbortSignal): void {
  const session = sessions.get(model) ?? new Session(kernelHost(model));
  sessions.set(model, session);
  if (!signal.aborted) mount(element, session, signal, { fillsWindow: false });
}
