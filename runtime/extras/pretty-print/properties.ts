// Tangled from content/book/extras/pretty-print/reading.mdx (3324d881)
import type { Settings } from "./options.ts"
import { enumerable, type Property } from "./select.ts"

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
    return owner === receiver ? owner[key as never] : Reflect.get(owner, key, receiver)
  } catch (error) {
    return new Note(threw(error))
  }
}

const isIndex = (key: string | symbol): boolean =>
  typeof key === "string" && String(+key >>> 0) === key && +key < 2 ** 32 - 1

export const elementsOf = (array: ReadonlyArray<unknown>): Array<unknown> => {
  const { length } = array
  const inherited: object = Object.getPrototypeOf(array) ?? {}
  let next = 0
  // `in` is faster than `hasOwn`, and says the same unless a prototype has the index.
  while (next < length && (next in inherited ? Object.hasOwn(array, next) : next in array)) next++
  const elements = new Array<unknown>(next)
  for (let i = 0; i < next; i++) elements[i] = read(array, i, array)
  if (next === length) return elements
  for (const index of Object.getOwnPropertyNames(array).filter(isIndex).map(Number)) {
    if (index < next) continue
    if (index > next) elements.push(new Note(`<${index - next} empty>`))
    elements.push(read(array, index, array))
    next = index + 1
  }
  if (length > next) elements.push(new Note(`<${length - next} empty>`))
  return elements
}

class LazyProperty implements Property {
  declare readonly key: string | symbol
  declare readonly enumerable: boolean
  declare readonly prototypeDepth: number
  readonly #self: object
  /** The object that has the property, until it has been read. */
  #holder: object | undefined
  #value: unknown

  constructor(self: object, holder: object, key: string | symbol, up: number, isListed: boolean) {
    this.key = key
    this.prototypeDepth = up
    this.enumerable =
      isListed ||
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

/** The enumerable string keys, and all the symbols. */
const listedKeys = (holder: object): Array<string | symbol> => {
  const symbols = Object.getOwnPropertySymbols(holder)
  return symbols.length === 0 ? Object.keys(holder) : [...Object.keys(holder), ...symbols]
}

const passes = (property: Property, { filters }: Settings): boolean => {
  for (let i = 0; i < filters.length; i++) if (!filters[i](property)) return false
  return true
}

const sorted = (found: Array<Property>, { sort }: Settings): Array<Property> => {
  for (let i = 1; i < found.length; i++)
    if (sort(found[i - 1], found[i]) > 0) return found.sort(sort)
  return found
}

export const propertiesOf = (self: object, settings: Settings): Array<Property> => {
  const found: Array<Property> = []
  const seen = settings.dedupe ? new Set<string | symbol>() : undefined
  const isArray = Array.isArray(self)
  const isError = !isArray && self instanceof Error
  const onlyListed = settings.filters[0] === enumerable && !seen && !isError
  let holder: object | null = self
  for (let up = 0; holder !== null; up++) {
    const keys = onlyListed ? listedKeys(holder) : Reflect.ownKeys(holder)
    const isDense = isArray && keys[self.length - 1] === String(self.length - 1)
    for (let i = isDense ? self.length : 0; i < keys.length; i++) {
      const key = keys[i]
      // The rest of the printed form already says these.
      if (isArray && (key === "length" || isIndex(key))) continue
      if (isError && (key === "name" || key === "message")) continue
      if (seen?.has(key)) continue
      seen?.add(key)
      const isListed = onlyListed && typeof key === "string"
      const property = new LazyProperty(self, holder, key, up, isListed)
      if (passes(property, settings)) found.push(property)
    }
    holder = up < settings.maxPrototypeDepth ? Object.getPrototypeOf(holder) : null
    if (holder === Object.prototype) break
  }
  return sorted(found, settings)
}
