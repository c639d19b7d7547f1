// Starting a thread costs more than most examples do, so one that is left as it was found is used
// again. This file decides whether it was.
import { Console } from "node:console"
import { runInNewContext } from "node:vm"
import { PROBE } from "./protocol.ts"

/** The host's globals that keep nothing between uses, or that the sandbox renews. */
const HARMLESS = [
  PROBE,
  "AbortController",
  "TextDecoder",
  "TextEncoder",
  "URL",
  "clearInterval",
  "clearTimeout",
  "queueMicrotask",
  "setInterval",
  "setTimeout",
  "structuredClone"
]

/** The language's globals that lead to all the others, or that can call back after the end. */
const FAR_REACHING = ["Atomics", "FinalizationRegistry", "WebAssembly", "eval", "globalThis"]

/** Values whose prototypes no global leads to. */
const samples = (): Array<unknown> => [
  function* () {},
  async function () {},
  async function* () {},
  [].values().drop(0),
  Iterator.from({ next: () => ({ done: true, value: 0 }) }),
  ...[[], "", new Map(), new Set(), "".matchAll(/./g)].map((each) => each[Symbol.iterator]())
]

const isObject = (value: unknown): value is object => Object(value) === value

// Taken now, so that an example that replaces one cannot hide it.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect
const { getPrototypeOf, isExtensible, ownKeys } = Reflect
const { is } = Object

/** All that a program can tell about `object` without calling it. */
const factsOf = (object: object): Array<unknown> => {
  const facts: Array<unknown> = [getPrototypeOf(object), isExtensible(object)]
  for (const key of ownKeys(object)) {
    const { value, get, set, writable, enumerable, configurable } = getOwnPropertyDescriptor(
      object,
      key
    )!
    facts.push(key, get ?? value, set ?? writable, enumerable, configurable)
  }
  return facts
}

const areSame = (a: ReadonlyArray<unknown>, b: ReadonlyArray<unknown>): boolean => {
  for (let i = 0; i < a.length; i++) if (!is(a[i], b[i])) return false
  return a.length === b.length
}

/**
 * Records this thread's globals. After `code` has run, the result puts the global names back and
 * says whether everything behind them is unchanged. Code that so much as names a global whose
 * state cannot be seen, such as `process`, counts as having changed it.
 */
export const recordGlobals = (): ((code: string) => boolean) => {
  const language: Array<string> = runInNewContext("Object.getOwnPropertyNames(globalThis)")
  const watched = [...language, ...HARMLESS].filter((name) => !FAR_REACHING.includes(name))
  const unwatched = new Set(Object.getOwnPropertyNames(globalThis)).difference(new Set(watched))

  const objects = new Map<object, Array<unknown>>()
  const pending = [Console, ...samples(), ...watched.map((name) => Reflect.get(globalThis, name))]
  for (const each of pending) {
    if (!isObject(each) || objects.has(each)) continue
    objects.set(each, factsOf(each))
    pending.push(...objects.get(each)!)
  }
  const keys = new Set(ownKeys(globalThis))
  const descriptors = watched.map((name) => getOwnPropertyDescriptor(globalThis, name)!)

  return (code) => {
    if (code.match(/[\w$]+/g)?.some((word) => unwatched.has(word))) return false
    for (const [object, facts] of objects) if (!areSame(facts, factsOf(object))) return false
    return (
      ownKeys(globalThis).every((key) => keys.has(key) || deleteProperty(globalThis, key)) &&
      watched.every((name, i) => defineProperty(globalThis, name, descriptors[i]))
    )
  }
}
