// Tangled from content/book/extras/template/index.mdx (34b8751d)
import { IllegalArgumentException } from "../../core/errors.ts"
import { type Inspectable, InspectableBase } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Simplify } from "../../core/types.ts"
import { type Placeholder, quote, Slot } from "./placeholder.ts"

/** Text that must appear as written, or a placeholder. */
export type Part = string | Placeholder<string, unknown>

/** The shape of a text. */
export interface Type<out Parts extends ReadonlyArray<Part>> extends Inspectable, Pipeable {
  readonly "~template": true
  readonly templateParts: Parts
}

/** The record that a template of these parts reads and writes. */
export type Fields<Parts extends ReadonlyArray<Part>> = Simplify<{
  readonly [P in Exclude<Parts[number], string> as P["name"]]: P["~value"]
}>

export interface Step {
  readonly slot: Slot<string, unknown>
  suffix: string
}

export class Template<Parts extends ReadonlyArray<Part>> extends InspectableBase {
  declare readonly "~template": true
  readonly templateParts: Parts
  readonly prefix: string = ""
  readonly steps: Array<Step> = []

  constructor(parts: Parts) {
    super()
    this.templateParts = parts
    for (const part of parts) {
      const last = this.steps.at(-1)
      if (typeof part === "string") {
        if (last) last.suffix += part
        else this.prefix += part
      } else if (!(part instanceof Slot)) {
        throw new IllegalArgumentException(
          `Expected a string or a placeholder, found ${quote(part)}`
        )
      } else if (last?.slot.codec.isOpenEnded && last.suffix === "") {
        throw new IllegalArgumentException(
          `Nothing marks where "${last.slot.name}" ends and "${part.name}" begins`
        )
      } else this.steps.push({ slot: part, suffix: "" })
    }
  }

  override toString(): string {
    return this.prefix + this.steps.map(({ slot, suffix }) => `{${slot.name}}${suffix}`).join("")
  }

  toJSON(): unknown {
    return { _id: "Template", shape: this.toString() }
  }
}

/** A template of these parts. Throws if a `text` is directly followed by another placeholder. */
export const make = <const Parts extends ReadonlyArray<Part>>(...parts: Parts): Type<Parts> =>
  new Template(parts)

/** Whether `value` is a template. */
export const has = (value: unknown): value is Type<ReadonlyArray<Part>> => value instanceof Template

/** The parts that the template was made from. */
export const templateParts = <Parts extends ReadonlyArray<Part>>(self: Type<Parts>): Parts =>
  self.templateParts
