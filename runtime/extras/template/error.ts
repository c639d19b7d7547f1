// Tangled from content/book/extras/template/index.mdx (f79ab054)
import { YieldableError } from "../../core/errors.ts"

/** A text or a record did not fit its template. */
export class TemplateError extends YieldableError {
  readonly _tag = "TemplateError"
  /** The placeholder at fault, or `undefined` if the fault is in the text around them. */
  readonly placeholder: string | undefined
  /** Where the faulty part starts, in the text being read or written, from 0. */
  readonly position: number
  /** The message, without the placeholder and the position. */
  readonly reason: string

  constructor(placeholder: string | undefined, position: number, reason: string) {
    const place = placeholder === undefined ? "At" : `Placeholder "${placeholder}" at`
    super(`${place} position ${position}: ${reason}`)
    this.placeholder = placeholder
    this.position = position
    this.reason = reason
  }

  override get name(): string {
    return "TemplateError"
  }
}
