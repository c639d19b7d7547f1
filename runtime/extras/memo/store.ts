// Tangled from content/book/extras/memo.mdx (ab0050fb)
import { EqualMap } from "../../data/equal-map.ts"

interface Link {
  older: Link
  newer: Link
}

interface Entry<A, B> extends Link {
  readonly key: A
  readonly value: B
  readonly expires: number
}

/** Values by key, in the order they were added. It is the link that closes its own ring. */
export class Store<A, B> implements Link {
  readonly entries: EqualMap<A, Entry<A, B>> = new EqualMap()
  older: Link = this
  newer: Link = this

  get oldest(): Entry<A, B> | undefined {
    return this.newer === this ? undefined : (this.newer as Entry<A, B>)
  }

  add(key: A, value: B, expires: number): void {
    const entry = { key, value, expires, older: this.older, newer: this }
    this.older = this.older.newer = entry
    this.entries.set(key, entry)
  }

  remove(entry: Entry<A, B>): void {
    entry.older.newer = entry.newer
    entry.newer.older = entry.older
    this.entries.delete(entry.key)
  }
}
