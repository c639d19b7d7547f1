// Tangled from content/book/data/struct.mdx (2707045e)
import { dual } from "../core/function.ts"
import * as Equivalence from "./equivalence.ts"
import * as Order from "./order.ts"

/** The arguments, as a tuple. */
export const make = <A extends ReadonlyArray<any>>(...elements: A): A => elements

/** The first of a pair. */
export const getFirst = <L, R>(self: readonly [L, R]): L => self[0]

/** The second of a pair. */
export const getSecond = <L, R>(self: readonly [L, R]): R => self[1]

/** The pair the other way round. */
export const swap = <L, R>(self: readonly [L, R]): [R, L] => [self[1], self[0]]

/** The pair with `f` applied to its first part. */
export const mapFirst: {
  <L1, L2>(f: (left: L1) => L2): <R>(self: readonly [L1, R]) => [L2, R]
  <L1, R, L2>(self: readonly [L1, R], f: (left: L1) => L2): [L2, R]
} = dual(2, <L1, R, L2>(self: readonly [L1, R], f: (left: L1) => L2) => [f(self[0]), self[1]])

/** The pair with `f` applied to its second part. */
export const mapSecond: {
  <R1, R2>(f: (right: R1) => R2): <L>(self: readonly [L, R1]) => [L, R2]
  <L, R1, R2>(self: readonly [L, R1], f: (right: R1) => R2): [L, R2]
} = dual(2, <L, R1, R2>(self: readonly [L, R1], f: (right: R1) => R2) => [self[0], f(self[1])])

/** Compares tuples with one rule for each position. */
export const getEquivalence: typeof Equivalence.tuple = Equivalence.tuple

/** Compares tuples with one Order for each position. */
export const getOrder: typeof Order.tuple = Order.tuple
