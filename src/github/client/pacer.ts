/** When one installation may next call GitHub. All times are milliseconds from now. */
export interface Pacer {
  /** Books the next write, and says how long to wait for it. */
  bookWrite(): Promise<number>;
  /** Stops every call, because GitHub said so. */
  pause(ms: number): Promise<void>;
  pausedFor(): Promise<number>;
}

export const DEFAULT_WRITES_PER_MINUTE = 60;

export function writeGapMs(writesPerMinute: number): number {
  return writesPerMinute > 0 ? Math.ceil(60_000 / writesPerMinute) : 0;
}

export function createLocalPacer(writesPerMinute: number): Pacer {
  let nextWriteAt = 0;
  let pausedUntil = 0;
  return {
    async bookWrite(): Promise<number> {
      const wait = Math.max(0, nextWriteAt - Date.now());
      nextWriteAt = Date.now() + wait + writeGapMs(writesPerMinute);
      return wait;
    },
    async pause(ms): Promise<void> {
      pausedUntil = Math.max(pausedUntil, Date.now() + ms);
    },
    async pausedFor(): Promise<number> {
      return Math.max(0, pausedUntil - Date.now());
    },
  };
}
