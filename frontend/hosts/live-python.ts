/** Python in a worker, as the page sees it: downloaded, started, called and stopped. */

import source from "../../build/worker.txt";
import type { Boot, Call, Outcome } from "./live-worker";

export interface Runtime {
  url: string;
  files: string[];
  bytes: number;
}

const STALLED_MS = 30_000;
/** How long Python has to heed an interrupt before its worker is ended. */
const GRACE_MS = 3000;

/** Pyodide's files. The page keeps them, so that starting again needs no network. */
export async function download(
  runtime: Runtime,
  progress: (share: number) => void,
): Promise<Boot["files"]> {
  if (typeof WebAssembly === "undefined") throw new Error("this browser has WebAssembly off");
  const base = new URL(runtime.url, location.href);
  if (base.protocol === "file:") throw new Error("its files load only from a web server");
  const control = new AbortController();
  let [received, timer] = [0, 0];
  const count = (bytes: number): void => {
    received += bytes;
    progress(Math.min(1, received / runtime.bytes));
    clearTimeout(timer);
    timer = setTimeout(() => control.abort(), STALLED_MS);
  };
  const get = async (name: string): Promise<[string, Blob]> => {
    const url = new URL(name, base);
    const unreachable = (): never => {
      throw new Error(`${url.host} could not be reached`);
    };
    const { ok, status, body } = await fetch(url, { signal: control.signal }).catch(unreachable);
    if (!ok || !body) throw new Error(`${url} gave the error ${status}`);
    const [reader, parts] = [body.getReader(), [] as BlobPart[]];
    for (;;) {
      const { value } = await reader.read().catch(unreachable);
      if (!value) return [name, new Blob(parts)];
      parts.push(value);
      count(value.length);
    }
  };
  count(0);
  try {
    return Object.fromEntries(await Promise.all(runtime.files.map(get)));
  } finally {
    clearTimeout(timer);
    control.abort();
  }
}

/** Thrown by the calls that were open when a worker had to be ended. */
export class Ended extends Error {}

const blobUrl = (text: string): string =>
  URL.createObjectURL(new Blob([text], { type: "text/javascript" }));

export class Python {
  private flag = blobUrl("");
  private failure: Error | null = null;
  private readonly open: { resolve(text: string): void; reject(error: Error): void }[] = [];
  private readonly worker: Worker;

  private constructor() {
    // Chromium starts no module from a blob for a page on disk.
    const onDisk = location.protocol === "file:";
    const url = onDisk ? `data:text/javascript,${encodeURIComponent(source)}` : blobUrl(source);
    this.worker = new Worker(url, { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      if ("text" in data) this.open.shift()?.resolve(data.text);
      else this.end(new Error(data.failure.split("\n").at(-1)));
    };
    this.worker.onerror = ({ message }) =>
      this.end(new Error(message ?? "this host does not allow a worker"));
  }

  static async start(boot: Boot): Promise<Python> {
    const python = new Python();
    await python.post(boot);
    return python;
  }

  /** Calls are answered in order. After one has failed, all do. */
  call(text: string, data?: ArrayBuffer): Promise<string> {
    return this.post({ text, data, flag: this.flag });
  }

  /** Raise KeyboardInterrupt in the calls that are open. */
  interrupt(): void {
    URL.revokeObjectURL(this.flag);
    this.flag = blobUrl("");
    const running = this.open[0];
    setTimeout(() => running && this.open[0] === running && this.end(new Ended()), GRACE_MS);
  }

  private post(message: Boot | Call): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.open.push({ resolve, reject });
      this.worker.postMessage(message);
    });
  }

  private end(failure: Error): void {
    this.failure = failure;
    this.worker.terminate();
    for (const { reject } of this.open.splice(0)) reject(failure);
  }
}
