// Tangled from content/book/v4/schema/errors.mdx (b0c55aa2)
import { YieldableError } from "../../core/errors.ts"
import { NodeInspectSymbol } from "../../core/inspect.ts"
import { formatIssue } from "./formatter.ts"
import type { Issue } from "./issue.ts"

/** A value did not match a schema. */
export class SchemaError extends YieldableError {
  declare readonly _tag: "SchemaError"
  declare readonly issue: Issue

  constructor(issue: Issue) {
    super()
    this.issue = issue
    this._tag = "SchemaError"
  }

  get name(): string {
    return "SchemaError"
  }

  get message(): string {
    // Some engines read the message from inside the `Error` constructor.
    return this.issue ? formatIssue(this.issue) : ""
  }

  set message(value: string) {
    Object.defineProperty(this, "message", { value, writable: true, configurable: true })
  }

  toString(): string {
    return `SchemaError(${this.message})`
  }

  toJSON(): { _tag: "SchemaError"; message: string } {
    return { _tag: "SchemaError", message: this.message }
  }

  [NodeInspectSymbol](): { _tag: "SchemaError"; message: string } {
    return this.toJSON()
  }
}

const frameless: SchemaError = Object.create(SchemaError.prototype, {
  stack: {
    get(this: SchemaError): string {
      return `SchemaError: ${this.message}`
    },
    set(this: SchemaError, value: string): void {
      Object.defineProperty(this, "stack", { value, writable: true, configurable: true })
    }
  }
})

export const schemaError = (issue: Issue): SchemaError =>
  Object.assign(Object.create(frameless), { issue, _tag: "SchemaError" })

/** Whether `value` is a `SchemaError`. */
export const isSchemaError = (value: unknown): value is SchemaError => value instanceof SchemaError
