// Tangled from content/book/schema/compiler.mdx (5cd9b148)
import type { Parser } from "../outcome.ts"
import { compiler } from "./settings.ts"

/** Makes `value` available to generated code, and returns its name there. */
export type Constant = (value: unknown) => string

// A string that has been a key is compared by address, as a literal in source would be.
const interned = (value: unknown): unknown =>
  typeof value === "string" ? Object.keys({ [value]: 0 })[0] : value

/** Runs the statements that `write` returns, which must return a parser. */
export const generate = (write: (constant: Constant) => string | undefined): Parser | undefined => {
  const names = new Map<unknown, string>()
  const body = write((value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`)
    return names.get(value)!
  })
  if (!body) return undefined
  try {
    // Engines share type feedback between equal texts. The serial number keeps shapes apart.
    const text = `"use strict";${compiler.functions};${body}`
    const parser = new Function([...names.values()].join(), text)(
      ...Array.from(names.keys(), interned)
    )
    compiler.functions++
    return parser
  } catch (error) {
    // Running out of stack says nothing about the platform.
    compiler.refused = !(error instanceof RangeError)
    return undefined
  }
}
