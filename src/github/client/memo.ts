import { LRUCache } from "lru-cache";

export const MEGABYTE = 1024 * 1024;

/** A cache bounded in bytes. Concurrent loads of one key share one, and a failure is not kept. */
export class Memo<Value extends object> {
  private readonly kept: LRUCache<string, Value>;
  private readonly loading = new Map<string, Promise<Value>>();

  constructor(maxBytes: number, bytesOf: (value: Value) => number) {
    // An oversized value pushes out all others, which costs less than loading it on every use.
    const sizeCalculation = (value: Value, key: string): number =>
      Math.min(maxBytes, bytesOf(value) + key.length + 200);
    this.kept = new LRUCache({ maxSize: maxBytes, sizeCalculation });
  }

  get(key: string): Value | undefined {
    return this.kept.get(key);
  }

  set(key: string, value: Value): Value {
    this.kept.set(key, value);
    return value;
  }

  async load(key: string, loader: () => Promise<Value>): Promise<Value> {
    const known = this.kept.get(key) ?? this.loading.get(key);
    if (known) return known;
    const loading = loader()
      .then((value) => this.set(key, value))
      .finally(() => this.loading.delete(key));
    this.loading.set(key, loading);
    return loading;
  }
}
