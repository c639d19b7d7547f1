// Tangled from content/book/core/equality.mdx (7972981e)
/** The key of the method that gives a value's hash. */
export const symbol: unique symbol = Symbol.for("effect/Hash")

/** A value that computes its own hash. */
export interface Hash {
  [symbol](): number
}

/** Whether `value` computes its own hash. */
export const isHash = (value: unknown): value is Hash =>
  (typeof value === "object" || typeof value === "function") && value !== null && symbol in value

/** Narrows a 32-bit hash to the 31 bits that engines store without boxing. */
export const optimize = (hash: number): number => (hash & ~0x40000000) | ((hash >>> 1) & 0x40000000)

/** Adds the hash `next` to `hash`. The order matters. */
export const mix = (hash: number, next: number): number => (hash * 53) ^ next

/** Adds the hash `next` to another. The order matters. */
export const combine =
  (next: number): ((self: number) => number) =>
  (self) =>
    mix(self, next)

/** The hash of a string. */
export const string = (text: string): number => {
  let hash = 5381
  for (let i = text.length - 1; i >= 0; i--) hash = Math.imul(hash, 33) ^ text.charCodeAt(i)
  return optimize(hash)
}

const WORD = 0xffffffff

/** The hash of a number. `0` and `-0` share one. */
export const number = (value: number): number => {
  const low = value | 0
  if (low === value) return optimize(low)
  if (!Number.isFinite(value)) return 0
  let hash = low ^ (value * WORD)
  for (let high = value; high > WORD; hash ^= high) high /= WORD
  return optimize(hash)
}

const identities = new WeakMap<object, number>()

/** A hash of the object's identity: arbitrary, and the same for as long as the object lives. */
export const random = <A extends object>(self: A): number => {
  let hash = identities.get(self)
  if (hash === undefined) identities.set(self, (hash = optimize((Math.random() * WORD) | 0)))
  return hash
}

/** The hash of any value, consistent with `Equal.equals`. */
export const hash = <A>(self: A): number => {
  if (typeof self === "string") return string(self)
  if (typeof self === "number") return number(self)
  if ((typeof self !== "object" && typeof self !== "function") || self === null) {
    return string(String(self))
  }
  if (symbol in self) return (self as Hash)[symbol]()
  if (self instanceof Date) return string(self.toJSON() ?? "Invalid Date")
  return self instanceof URL ? string(self.href) : random(self)
}

/** The hash of the elements, in order. */
export const array = <A>(items: ReadonlyArray<A>): number => {
  let result = 6151
  for (let i = 0; i < items.length; i++) result = mix(result, hash(items[i]))
  return optimize(result)
}

/** The hash of the given fields, in any order. */
export const structureKeys = <A extends object>(self: A, keys: ReadonlyArray<keyof A>): number => {
  let result = 12289
  for (const key of keys) {
    const field = Math.imul(
      Math.imul(string(String(key)), 0x9e3779b1) + hash(self[key]),
      0xcc9e2d51
    )
    result ^= Math.imul(field ^ (field >>> 15), 0x85ebca6b)
  }
  return optimize(result)
}

/** The hash of an object's own enumerable string fields, in any order. */
export const structure = <A extends object>(self: A): number =>
  structureKeys(self, Object.keys(self) as Array<keyof A>)

/** Makes `self` answer with `hash` from now on, and returns it. A frozen object is left alone. */
export const cached: {
  (self: object): (hash: number) => number
  (self: object, hash: number): number
} = (self: object, hash?: number): any => {
  if (hash === undefined) return (hash: number) => cached(self, hash)
  Reflect.defineProperty(self, symbol, { value: () => hash, configurable: true })
  return hash
}
