/** Frames from a stand-alone page. Python has recorded them, and where each jump leads. */

import { grouped } from "../format";
import type { Frame, Scene } from "../scene";
import type { Command, Host, Options, Reply } from "./host";

export interface Recording {
  head: string;
  chunks: string[];
}

interface Head {
  scene: Scene;
  options: Options;
  first: string | null;
  length: number;
  chunk: number;
  over: (number | null)[];
  out: (number | null)[];
  outputs: Record<string, number>;
}

type Chunk = { [Field in keyof Frame]: Frame[Field][] };

async function unpack<Value>(text: string): Promise<Value> {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

export class RecordingHost implements Host {
  onChange = (): void => {};
  readonly workbench = null;
  readonly tour = null;
  readonly offersTour = false;
  frame!: Frame;
  private at = 0;
  private open: { index: number; chunk: Chunk } | null = null;

  private constructor(
    private readonly head: Head,
    private readonly chunks: string[],
  ) {}

  static async of(recording: Recording): Promise<RecordingHost> {
    const host = new RecordingHost(await unpack(recording.head), recording.chunks);
    await host.show(0);
    return host;
  }

  get scene(): Scene {
    return this.head.scene;
  }

  get span(): [bigint, bigint] | null {
    const { first, length } = this.head;
    return first === null ? null : [BigInt(first), BigInt(first) + BigInt(length - 1)];
  }

  get atStart(): boolean {
    return this.at === 0;
  }

  get atEnd(): boolean {
    return this.at === this.head.length - 1;
  }

  get<Name extends keyof Options>(name: Name): Options[Name] {
    return this.head.options[name];
  }

  set<Name extends keyof Options>(name: Name, value: Options[Name]): void {
    this.head.options[name] = value;
    this.onChange();
  }

  async send(command: Command): Promise<Reply> {
    const at = this.target(command);
    if (at !== null && at >= 0 && at < this.head.length) {
      await this.show(at);
      return {};
    }
    const held = this.span?.map(grouped).join(" to ");
    return { error: `This page has no such step.${held ? ` It holds steps ${held}.` : ""}` };
  }

  private target(command: Command): number | null {
    const { at, head } = this;
    const last = head.length - 1;
    switch (command.type) {
      case "first":
        return 0;
      case "last":
        return last;
      case "back":
        return Math.max(0, at - 1);
      case "next":
        return Math.min(last, at + 1);
      case "over":
      case "out":
        return this.atEnd ? at : (head[command.type][at] ?? null);
      case "solution":
        return Math.min(last, ...Object.values(head.outputs).filter((output) => output > at));
      case "goto":
      case "unfold":
        return head.outputs[String(command.path)] ?? null;
      case "seek":
      case "find": {
        const digits = (command.type === "seek" ? command.step : command.text).replace(/[, ]/g, "");
        return this.span && /^\d+$/.test(digits) ? Number(BigInt(digits) - this.span[0]) : null;
      }
      default:
        return null;
    }
  }

  private async show(at: number): Promise<void> {
    const index = Math.floor(at / this.head.chunk);
    if (this.open?.index !== index) {
      this.open = { index, chunk: await unpack(this.chunks[index] ?? "") };
    }
    const fields = Object.entries(this.open.chunk);
    this.frame = Object.fromEntries(
      fields.map(([field, values]) => [field, values[at % this.head.chunk]]),
    ) as unknown as Frame;
    this.at = at;
    this.onChange();
  }
}
