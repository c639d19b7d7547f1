// Tangled from content/book/v4/values.mdx (652a9b5a)
import * as Secret from "../../data/redacted.ts"

/** A value that prints as `<redacted>`, followed by its label if it has one. */
export interface Redacted<out A = string> extends Secret.Redacted<A> {
  readonly label?: string | undefined
}

export declare namespace Redacted {
  /** The type of the secret in `T`. */
  type Value<T extends Redacted<any>> = Secret.Redacted.Value<T>
}

/** Hides `value` from logs and JSON. */
export const make = <A>(
  value: A,
  options?: { readonly label?: string | undefined }
): Redacted<A> => {
  const label = options?.label
  if (!label) return Secret.make(value)
  const print = { value: () => `<redacted:${label}>` }
  return Object.defineProperties(Secret.make(value), {
    label: { value: label, enumerable: true },
    toString: print,
    toJSON: print
  })
}
