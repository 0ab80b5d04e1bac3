export const OUTPUT_FORMATS = ['json', 'ndjson', 'csv'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** Gathers records as text, and hands it to a destination a batch at a time. */
export interface RecordWriter {
  /** Adds nothing if it throws. */
  add(record: unknown): void;
  flush(): Promise<void>;
  /** Writes what makes the text complete. */
  end(): Promise<void>;
  close?(): Promise<void>;
}
