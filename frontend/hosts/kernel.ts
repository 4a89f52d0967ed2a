/** The link to a live Explorer. State arrives in traits, so a view can be drawn with no kernel. */

import type { AnyModel } from "@anywidget/types";
import { type Parts, RemoteHost } from "./remote";

const BUSY = "The kernel is busy. What you press now is kept, and done as soon as it is free.";
const STILL = "This is a still, since no kernel is behind it. Run the cell in Jupyter to use it.";

export function kernelHost(model: AnyModel): RemoteHost {
  const parts = (): Parts => ({
    scene: model.get("_scene"),
    editor: model.get("_editor"),
    frame: model.get("_frame"),
    status: model.get("_status"),
  });
  const send = (message: object, buffers: ArrayBuffer[]): void => {
    try {
      model.send(message, undefined, buffers);
    } catch {
      host.lose(STILL);
    }
  };
  const host = new RemoteHost({ send, busyText: BUSY }, parts());
  let replied: string = model.get("_reply");
  model.on("change", () => {
    const reply: string = model.get("_reply");
    const fresh = reply !== replied;
    replied = reply;
    host.receive(parts(), fresh ? JSON.parse(reply) : undefined);
  });
  return host;
}
