/** The answers to queries: data that depends on the scene but not on the step. */

import type { Host, Reply } from "./hosts/host";
import type { Scene } from "./scene";

/** While the scrubber is dragged, Python has better things to do than to guess. */
const SETTLE_MS = 120;
const MOST_KEPT = 64;

interface Entry {
  reply?: Reply;
  /** Whether a view has asked, and so must hear of the reply. */
  wanted: boolean;
}

export class Answers {
  private scene: Scene | null = null;
  /** The least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private foreseen = "";
  private timer = 0;

  constructor(
    private readonly host: Host,
    private readonly onArrival: (error: Reply["error"]) => void,
  ) {}

  get(query: string): unknown {
    const entry = this.entry(query);
    if (!entry.wanted && entry.reply?.error) {
      this.entries.delete(query); // nobody was told, so it is asked again, aloud
      return this.get(query);
    }
    entry.wanted = true;
    return entry.reply?.answer;
  }

  foresee(queries: string[]): void {
    const { scene } = this.host;
    this.followScene();
    if (String(queries) === this.foreseen) return;
    this.foreseen = String(queries);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (scene === this.host.scene) for (const query of queries) this.entry(query);
    }, SETTLE_MS);
  }

  /** Forget the queries that were interrupted, so that they are asked again. */
  retry(): void {
    for (const [query, { reply }] of this.entries) if (reply?.passing) this.entries.delete(query);
  }

  private followScene(): void {
    if (this.scene === this.host.scene) return;
    this.scene = this.host.scene;
    this.entries.clear();
    this.foreseen = "";
  }

  private entry(query: string): Entry {
    this.followScene();
    const entry = this.entries.get(query) ?? this.ask(query);
    this.entries.delete(query);
    this.entries.set(query, entry);
    for (const old of [...this.entries.keys()].slice(0, -MOST_KEPT)) this.entries.delete(old);
    return entry;
  }

  private ask(query: string): Entry {
    const { scene } = this.host;
    const entry: Entry = { wanted: false };
    void this.host.send({ type: "query", query }).then((reply) => {
      entry.reply = reply;
      if (entry.wanted && scene === this.host.scene) this.onArrival(reply.error);
    });
    return entry;
  }
}
