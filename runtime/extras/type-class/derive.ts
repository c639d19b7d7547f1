// Tangled from content/book/extras/readonly-array/type-classes.mdx (4b2f8aac)
import { dual } from "../../core/function.ts"
import type { Applicative, Monad, TypeLambda } from "./classes.ts"

type Step = (self: any, f: (a: any) => any) => unknown

/** The instance of a type that has these four operations, given data first. */
export const derive = <F extends TypeLambda>(
  of: (a: any) => unknown,
  map: Step,
  flatMap: Step,
  all: (all: Iterable<any>) => unknown
): Monad<F> & Applicative<F> =>
  ({
    of,
    map: dual(2, map),
    imap: dual(3, map as (self: unknown, to: (a: unknown) => unknown, from: unknown) => unknown),
    flatMap: dual(2, flatMap),
    product: (self: unknown, that: unknown) => all([self, that]),
    productMany: (self: unknown, others: Iterable<unknown>) => all([self, ...others]),
    productAll: (each: Iterable<unknown>) => all(each)
  }) as any
