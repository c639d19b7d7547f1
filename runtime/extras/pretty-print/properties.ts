// Tangled from content/book/extras/pretty-print/reading.mdx (99e53dc7)
import type { Settings } from "./options.ts"
import type { Property } from "./select.ts"

export class Note {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  /** The text of a note. Unlike `instanceof`, this cannot run a proxy's trap. */
  static textOf(value: unknown): string | undefined {
    return typeof value === "object" && value !== null && #text in value ? value.#text : undefined
  }
}

export const threw = (error: unknown): string => {
  try {
    return `<threw ${String(error)}>`
  } catch {
    return "<threw>"
  }
}

const read = (owner: object, key: PropertyKey, receiver: object): unknown => {
  try {
    return Reflect.get(owner, key, receiver)
  } catch (error) {
    return new Note(threw(error))
  }
}

const isIndex = (key: string | symbol): boolean =>
  typeof key === "string" && String(+key >>> 0) === key && +key < 2 ** 32 - 1

export const elementsOf = (array: ReadonlyArray<unknown>): Array<unknown> => {
  const elements: Array<unknown> = []
  let next = 0
  for (; next < array.length && Object.hasOwn(array, next); next++)
    elements.push(read(array, next, array))
  if (next === array.length) return elements
  for (const index of Object.getOwnPropertyNames(array).filter(isIndex).map(Number)) {
    if (index < next) continue
    if (index > next) elements.push(new Note(`<${index - next} empty>`))
    elements.push(read(array, index, array))
    next = index + 1
  }
  if (array.length > next) elements.push(new Note(`<${array.length - next} empty>`))
  return elements
}

class LazyProperty implements Property {
  readonly key: string | symbol
  readonly enumerable: boolean
  readonly prototypeDepth: number
  readonly #self: object
  /** The object that has the property, until it has been read. */
  #holder: object | undefined
  #value: unknown

  constructor(self: object, holder: object, key: string | symbol, prototypeDepth: number) {
    this.key = key
    this.prototypeDepth = prototypeDepth
    this.enumerable =
      Object.prototype.propertyIsEnumerable.call(holder, key) ||
      ((key === "cause" || key === "errors") && self instanceof Error)
    this.#self = self
    this.#holder = holder
  }

  get value(): unknown {
    if (this.#holder) this.#value = read(this.#holder, this.key, this.#self)
    this.#holder = undefined
    return this.#value
  }
}

/** Whether the rest of the printed form already says this. */
const isShown = (self: object, key: string | symbol): boolean =>
  Array.isArray(self)
    ? key === "length" || isIndex(key)
    : self instanceof Error && (key === "name" || key === "message")

export const propertiesOf = (self: object, settings: Settings): Array<Property> => {
  const found: Array<Property> = []
  const seen = settings.dedupe ? new Set<string | symbol>() : undefined
  let holder: object | null = self
  for (let depth = 0; holder !== null && depth <= settings.maxPrototypeDepth; depth++) {
    for (const key of Reflect.ownKeys(holder)) {
      if (isShown(self, key) || seen?.has(key)) continue
      seen?.add(key)
      const property = new LazyProperty(self, holder, key, depth)
      if (settings.filters.every((keep) => keep(property))) found.push(property)
    }
    holder = Object.getPrototypeOf(holder)
    if (holder === Object.prototype) break
  }
  const isSorted = found.every((each, i) => i === 0 || settings.sort(found[i - 1], each) <= 0)
  return isSorted ? found : found.sort(settings.sort)
}
