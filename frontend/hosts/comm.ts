/** Whether a kernel is behind a widget. anywidget does not say, but Jupyter's own objects do. */

import type { AnyModel } from "@anywidget/types";

export const STILL =
  "This is a still, since no kernel is behind it. Run the cell in Jupyter to use it.";

interface Signal {
  connect(slot: () => void): void;
  disconnect(slot: () => void): void;
}

/** JupyterLab's connection to a kernel. */
interface Kernel {
  status: string;
  isDisposed: boolean;
  statusChanged?: Signal;
  disposed?: Signal;
}

/** Calls `lose` once the kernel is known to be gone. A host that never tells leaves it uncalled. */
export async function whenGone(model: AnyModel, end: AbortSignal, lose: () => void): Promise<void> {
  const own = await model.widget_manager.get_model(model.get("_name")).catch(() => null);
  const { kernel } = model.widget_manager as { kernel?: Kernel | null };
  const check = (): void => {
    const closed = (own as { comm_live?: boolean } | null)?.comm_live === false;
    if (closed || kernel?.isDisposed || kernel?.status === "dead") lose();
  };
  model.on("comm_live_update", check);
  for (const signal of [kernel?.statusChanged, kernel?.disposed]) {
    signal?.connect(check);
    end.addEventListener("abort", () => signal?.disconnect(check));
  }
  check();
}

/** Jupyter throws where it cannot send, and marimo rejects. */
export async function send(model: AnyModel, message: object, buffers: ArrayBuffer[] = []) {
  await model.send(message, undefined, buffers);
}
