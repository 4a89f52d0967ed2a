/** Frames from a live Explorer. State arrives in traits, so a view can be drawn with no kernel. */

import type { AnyModel } from "@anywidget/types";
import type { Frame, Scene, Workbench } from "../scene";
import type { Command, Host, Options, Reply } from "./host";

export class KernelHost implements Host {
  onChange = (): void => {};
  private readonly parsed = new Map<string, { text: string; value: unknown }>();
  private readonly waiting = new Map<string, (reply: Reply) => void>();

  constructor(private readonly model: AnyModel) {
    model.on("change", () => this.onChange());
    model.on("change:_reply", () => {
      const reply: Reply & { token: string } = model.get("_reply");
      this.waiting.get(reply.token)?.(reply);
      this.waiting.delete(reply.token);
    });
  }

  get scene(): Scene {
    return this.read("_scene");
  }

  get frame(): Frame {
    return this.read("_frame");
  }

  get workbench(): Workbench {
    return this.read("_workbench");
  }

  get span(): [bigint, bigint] | null {
    return this.scene.steps === null ? null : [0n, BigInt(this.scene.steps) - 1n];
  }

  get atStart(): boolean {
    return this.frame.kind === "output" && this.frame.solution.length === 0;
  }

  get atEnd(): boolean {
    return this.frame.kind === "done";
  }

  get<Name extends keyof Options>(name: Name): Options[Name] {
    return this.model.get(name);
  }

  set<Name extends keyof Options>(name: Name, value: Options[Name]): void {
    this.model.set(name, value);
    this.model.save_changes();
  }

  send(command: Command): Promise<Reply> {
    // Replies reach every browser tab that shows this explorer, so a token must be unique.
    const token = Math.random().toString(36).slice(2);
    const { data, ...content } = { data: undefined, ...command };
    return new Promise((resolve) => {
      this.waiting.set(token, resolve);
      this.model.send({ ...content, token }, undefined, data ? [data] : []);
    });
  }

  private read<Value>(trait: string): Value {
    const text: string = this.model.get(trait);
    let entry = this.parsed.get(trait);
    if (entry?.text !== text) {
      entry = { text, value: JSON.parse(text) };
      this.parsed.set(trait, entry);
    }
    return entry.value as Value;
  }
}
