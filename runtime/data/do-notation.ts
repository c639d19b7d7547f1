// Tangled from content/book/data/do-notation.mdx (d2b43a30)
import { dual } from "../core/function.ts"

/** A data-first `map` or `flatMap`. */
type Step = (self: any, f: (value: any) => any) => unknown

/** The record `A` with a further field `N` of type `B`. */
export type Bound<A, N extends string, B> = {
  [K in N | keyof A]: K extends keyof A ? A[K] : B
} extends infer Fields
  ? Fields
  : never

/** Builds `bindTo`, in both call forms. */
export const makeBindTo = (map: Step): any =>
  dual(2, (self: unknown, name: string) => map(self, (value) => ({ [name]: value })))

/** Builds `let`, in both call forms. */
export const makeLet = (map: Step): any =>
  dual(3, (self: unknown, name: string, f: (scope: object) => unknown) =>
    map(self, (scope) => ({ ...scope, [name]: f(scope) }))
  )

/** Builds `bind`, in both call forms. */
export const makeBind = (map: Step, flatMap: Step): any =>
  dual(3, (self: unknown, name: string, f: (scope: object) => unknown) =>
    flatMap(self, (scope) => map(f(scope), (value) => ({ ...scope, [name]: value })))
  )
