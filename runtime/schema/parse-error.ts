// Tangled from content/book/schema/parse-error.mdx (06989e1b)
import { YieldableError } from "../core/errors.ts"
import { NodeInspectSymbol } from "../core/inspect.ts"
import { drawTree, wordNow } from "./formatter.ts"
import type { ParseIssue } from "./issue.ts"

const overwrite = (error: ParseError, key: string, value: unknown): void =>
  void Object.defineProperty(error, key, { value, writable: true, configurable: true })

/** A value did not match a schema. The message is worked out from `issue` when it is read. */
export class ParseError extends YieldableError {
  declare readonly issue: ParseIssue
  declare readonly _tag: "ParseError"

  constructor({ issue }: { readonly issue: ParseIssue }) {
    super()
    this.issue = issue
    this._tag = "ParseError"
  }

  get name(): string {
    return "ParseError"
  }

  get message(): string {
    // Some engines read the message from inside the `Error` constructor.
    return this.issue ? wordNow(drawTree(this.issue)) : ""
  }

  set message(text: string) {
    overwrite(this, "message", text)
  }

  get stack(): string {
    return `ParseError: ${this.message}`
  }

  set stack(text: string) {
    overwrite(this, "stack", text)
  }

  toString(): string {
    return this.message
  }

  toJSON(): { _id: string; message: string } {
    return { _id: "ParseError", message: this.message }
  }

  [NodeInspectSymbol](): { _id: string; message: string } {
    return this.toJSON()
  }
}

/** The error for `issue`. It records no call stack, which makes it cheap. */
export const parseError = (issue: ParseIssue): ParseError => {
  const error = Object.create(ParseError.prototype)
  error.issue = issue
  error._tag = "ParseError"
  return error
}

/** Whether `value` is a `ParseError`. */
export const isParseError = (value: unknown): value is ParseError => value instanceof ParseError
