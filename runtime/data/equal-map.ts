// Tangled from content/book/data/equal-map.mdx (518cdfdc)
import { areEqual, isEqual } from "../core/equal.ts"
import { hash } from "../core/hash.ts"

const comparesByContent = (key: unknown): boolean =>
  typeof key === "object"
    ? isEqual(key) || key instanceof Date || key instanceof URL
    : typeof key === "function" && isEqual(key)

/** A mutable map whose keys are compared by `Equal.equals`, in insertion order. */
export class EqualMap<K, V> implements Iterable<[K, V]> {
  private readonly entries = new Map<K, V>()
  private buckets: Map<number, Array<K>> | undefined = undefined

  /** The held key that equals `key`, or else `key`, which `adopt` makes the held one. */
  private resolve(key: K, adopt: boolean): K {
    if (!comparesByContent(key)) return key
    const code = hash(key)
    const bucket = this.buckets?.get(code)
    if (bucket !== undefined) {
      for (const held of bucket) if (areEqual(held, key)) return held
      if (adopt) bucket.push(key)
    } else if (adopt) {
      ;(this.buckets ??= new Map()).set(code, [key])
    }
    return key
  }

  get size(): number {
    return this.entries.size
  }

  has(key: K): boolean {
    return this.entries.has(this.resolve(key, false))
  }

  get(key: K): V | undefined {
    return this.entries.get(this.resolve(key, false))
  }

  /** Sets the value of `key`, and tells whether the key is new. */
  set(key: K, value: V): boolean {
    const before = this.entries.size
    return this.entries.set(this.resolve(key, true), value).size > before
  }

  /** Removes `key`, and tells whether it was there. */
  delete(key: K): boolean {
    if (!comparesByContent(key)) return this.entries.delete(key)
    const code = hash(key)
    const bucket = this.buckets?.get(code) ?? []
    const at = bucket.findIndex((held) => areEqual(held, key))
    if (bucket.length === 1 && at === 0) this.buckets!.delete(code)
    return this.entries.delete(at < 0 ? key : bucket.splice(at, 1)[0]!)
  }

  clear(): void {
    this.entries.clear()
    this.buckets = undefined
  }

  keys(): IterableIterator<K> {
    return this.entries.keys()
  }

  values(): IterableIterator<V> {
    return this.entries.values()
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries.entries()
  }
}
