// Tangled from content/book/extras/template/placeholders.mdx (cd6824c4)
import { areEqual } from "../../core/equal.ts"
import { IllegalArgumentException } from "../../core/errors.ts"
import { InspectableBase } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Schema } from "../../schema/schema-type.ts"

/** A part of a template that holds the field `Name`, of type `A`. */
export interface Placeholder<out Name extends string, out A> extends Pipeable {
  readonly "~value": A
  readonly name: Name
}

export class Refusal {
  readonly reason: string

  constructor(reason: string) {
    this.reason = reason
  }
}

export interface Codec<A> {
  /** What the values are, for `toSchema`: a primitive type, a list of them all, or a schema. */
  readonly type: "string" | "number" | ReadonlyArray<A> | { readonly schema: Schema<A, any> }
  /** Whether only the template's next text says where a piece ends. */
  readonly isOpenEnded?: boolean
  /** Where the piece that starts `at` ends, or -1. `next` is the template's text after it. */
  scan(text: string, at: number, next: string): number
  /** What `scan` was looking for. */
  expected(next: string): string
  decode(piece: string): A | Refusal
  encode(value: unknown): string | Refusal
  same(self: unknown, that: unknown): boolean
  show(value: unknown): string
}

export class Slot<Name extends string, A> extends InspectableBase implements Placeholder<Name, A> {
  declare readonly "~value": A
  readonly name: Name
  readonly codec: Codec<A>

  constructor(name: Name, codec: Omit<Codec<A>, "same" | "show"> & Partial<Codec<A>>) {
    super()
    this.name = name
    this.codec = { same: (a, b) => areEqual(a, b) || Object.is(a, b), show: quote, ...codec }
  }

  toJSON(): unknown {
    return { _id: "Placeholder", name: this.name }
  }
}

export const shorten = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text)

export const quote = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(shorten(value))
  if (typeof value === "function") return "a function"
  if (typeof value === "bigint") return `${shorten(String(value))}n`
  return typeof value === "object" && value !== null ? "an object" : String(value)
}

export const refusal = (expected: string, found: unknown): Refusal =>
  new Refusal(`expected ${expected}, found ${quote(found)}`)

/** Throws unless an argument of the placeholder `name` is as it should be. */
export const demand = (name: string, holds: boolean, expected: string, found: unknown): void => {
  if (holds) return
  throw new IllegalArgumentException(`Placeholder "${name}": ${refusal(expected, found).reason}`)
}

export type Extent = Pick<Codec<unknown>, "scan" | "expected" | "isOpenEnded">

export const characters = (count: number): string => `${count} character${count === 1 ? "" : "s"}`

export const byLength = (name: string, length: number): Extent => {
  demand(name, Number.isSafeInteger(length) && length > 0, "a whole length of 1 or more", length)
  return {
    scan: (text, at) => (at + length <= text.length ? at + length : -1),
    expected: () => characters(length)
  }
}

export const byPattern = (pattern: RegExp, description: string): Extent => {
  const sticky = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, "")}y`)
  return {
    scan: (text, at) => {
      sticky.lastIndex = at
      return sticky.test(text) ? sticky.lastIndex : -1
    },
    expected: () => description
  }
}
