/** What all the views of one explorer share: the queue of commands, Play and the quiz. */

import type { Command, Host, Reply } from "./hosts/host";
import { Player } from "./player";
import { Quiz } from "./quiz";
import type { GraphScene } from "./scene";

const PATIENCE_MS = 6000;
const NO_ANSWER =
  "The kernel has not answered. It may be busy; if it was restarted, run the cell again.";
const FORWARD = new Set(["next", "over", "out", "solution"]);
const LATEST_WINS = new Set(["seek", "constants"]);

interface Job {
  command: Command;
  finish: (succeeded: boolean) => void;
}

export class Session {
  readonly player = new Player(this);
  quiz: Quiz;
  message: { text: string; isError: boolean } | null = null;
  /** Goes up when the vertices or edges change, and with them what a vertex's index means. */
  edition = 0;
  private graph: GraphScene;
  private jobs: Job[] = [];
  private readonly listeners = new Set<() => void>();

  constructor(readonly host: Host) {
    this.quiz = new Quiz(host);
    this.graph = host.scene.graph;
    host.onChange = () => {
      this.noticeNewGraph();
      this.changed();
    };
  }

  subscribe(signal: AbortSignal, listener: () => void): void {
    this.listeners.add(listener);
    signal.addEventListener("abort", () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.player.pause();
    });
  }

  changed(): void {
    for (const listener of this.listeners) listener();
  }

  say(text: string | null | undefined, isError = false): void {
    if (!text && !this.message) return;
    this.message = text ? { text, isError } : null;
    this.changed();
  }

  get busy(): boolean {
    return this.jobs.length > 0;
  }

  /** The newest unanswered command of a type, so that a slider can stay under the pointer. */
  pending<Type extends Command["type"]>(type: Type): Extract<Command, { type: Type }> | undefined {
    const job = this.jobs.findLast(({ command }) => command.type === type);
    return job?.command as Extract<Command, { type: Type }> | undefined;
  }

  /** Carry out what the user asked for, which ends Play. */
  order(command: Command): Promise<boolean> {
    if (command.type !== "constants") this.player.pause();
    return this.run(command);
  }

  /** Commands go one at a time, so the kernel never builds a backlog. */
  run(command: Command): Promise<boolean> {
    return new Promise((finish) => {
      const superseded = this.jobs.length > 1 && this.jobs.at(-1)?.command.type === command.type;
      if (superseded && LATEST_WINS.has(command.type)) this.jobs.pop()?.finish(false);
      if (this.jobs.push({ command, finish }) === 1) void this.work();
    });
  }

  private async work(): Promise<void> {
    for (let job = this.jobs[0]; job; job = this.jobs[0]) {
      const reply = await this.attempt(job.command);
      for (const { finish } of this.jobs.splice(0, reply.error ? this.jobs.length : 1)) {
        finish(!reply.error);
      }
      this.say(reply.error ?? reply.notice, Boolean(reply.error));
      if (LATEST_WINS.has(job.command.type)) this.changed(); // a slider is no longer pending
    }
  }

  private async attempt(command: Command): Promise<Reply> {
    if (FORWARD.has(command.type) && !this.quiz.proceed()) {
      this.changed(); // this step's next question may have come up
      return {};
    }
    let timer = 0;
    const silence = new Promise<Reply>((resolve) => {
      timer = setTimeout(() => resolve({ error: NO_ANSWER }), PATIENCE_MS);
    });
    try {
      const answer = this.host.send(command).then((reply) => {
        if (this.message?.text === NO_ANSWER) this.say(reply.error, true);
        return reply;
      });
      return await Promise.race([answer, silence]);
    } catch (error) {
      return { error: String(error) };
    } finally {
      clearTimeout(timer);
    }
  }

  private noticeNewGraph(): void {
    const [before, now] = [this.graph, this.host.scene.graph];
    const shape = ({ vertices, edges, m }: GraphScene): string =>
      JSON.stringify([vertices.map(({ name }) => name), edges, m]);
    this.graph = now;
    if (before === now || shape(before) === shape(now)) return;
    this.edition += 1;
    this.quiz = new Quiz(this.host);
    this.player.breakpoints.vertex = null;
  }
}
