// Tangled from content/book/extras/memo.mdx (fefcf406)
import { EqualMap } from "../../data/equal-map.ts"

interface Link {
  older: Link
  newer: Link
}

/** A key from the moment it is asked for. It has a value, and is in the ring, once it is stored. */
export class Entry<A, B> implements Link {
  declare readonly key: A
  /** A lookup that is `"stale"` may finish, but not be stored. One that is `"over"` was not. */
  declare state: "pending" | "stale" | "over" | "stored"
  declare value: B | undefined
  declare expires: number
  declare older: Link
  declare newer: Link

  constructor(key: A) {
    this.key = key
    this.state = "pending"
    this.value = undefined
    this.expires = 0
    this.older = this.newer = this
  }
}

/** Entries by key, and the stored ones in order. It is the link that closes its own ring. */
export class Store<A, B> implements Link {
  readonly entries: EqualMap<A, Entry<A, B>> = new EqualMap()
  size = 0
  older: Link = this
  newer: Link = this

  get oldest(): Entry<A, B> | undefined {
    return this.newer === this ? undefined : (this.newer as Entry<A, B>)
  }

  keep(entry: Entry<A, B>, value: B, expires: number): void {
    entry.state = "stored"
    entry.value = value
    entry.expires = expires
    entry.older = this.older
    entry.newer = this
    this.older = this.older.newer = entry
    this.size++
  }

  /** Removes a stored value, or spoils one that is being computed. */
  forget(entry: Entry<A, B>): void {
    if (entry.state === "pending") entry.state = "stale"
    if (entry.state !== "stored") return
    this.entries.delete(entry.key)
    entry.older.newer = entry.newer
    entry.newer.older = entry.older
    this.size--
  }

  keys(): Array<A> {
    const keys: Array<A> = []
    for (let at = this.newer; at !== this; at = at.newer) keys.push((at as Entry<A, B>).key)
    return keys
  }
}
