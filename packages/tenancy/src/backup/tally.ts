import type { TenantRecord } from "../types.js";
import type { Entry } from "./archive.js";
import type { Part } from "./parts.js";
import type { BackupOptions, BackupReport } from "./types.js";

/** Counts parts as they pass, tells the caller, and stops them when the caller asks. */
export class Tally {
  readonly #counts = { rows: 0, files: 0 };
  readonly #warnings: string[] = [];
  readonly #options: BackupOptions;

  constructor(options: BackupOptions) {
    this.#options = options;
  }

  readonly warn = (warning: string): void => {
    this.#warnings.push(warning);
  };

  reportOn(tenant: TenantRecord): BackupReport {
    return { tenant, ...this.#counts, warnings: this.#warnings };
  }

  async *watch(parts: AsyncIterable<Part>, fraction?: () => number): AsyncGenerator<Part> {
    const { signal } = this.#options;
    const tell = (): void => {
      signal?.throwIfAborted();
      this.#options.onProgress?.({ ...this.#counts, ...(fraction && { fraction: fraction() }) });
    };
    async function* telling(body: Entry["body"]): AsyncGenerator<Uint8Array> {
      for await (const chunk of body) {
        tell();
        yield chunk;
      }
    }
    for await (const part of parts) {
      if (part.kind === "rows") this.#counts.rows += part.rows.length;
      if (part.kind === "file") this.#counts.files++;
      tell();
      yield part.kind === "file" ? { ...part, body: telling(part.body) } : part;
    }
    signal?.throwIfAborted();
  }
}
