// Tangled from content/book/extras/readonly-array/instances.mdx (db187119)
import { dual } from "../../core/function.ts"
import { of } from "../../data/array/build.ts"
import * as Filter from "../../data/array/filter.ts"
import * as Transform from "../../data/array/transform.ts"
import type * as Class from "../type-class/classes.ts"
import { derive } from "../type-class/derive.ts"
import { sequence, traverse, traverseFilterMap, traversePartitionMap } from "./traverse.ts"

/** ReadonlyArray, with its argument left open. */
export interface ReadonlyArrayTypeLambda extends Class.TypeLambda {
  readonly type: ReadonlyArray<this["Target"]>
}

const combinations = <A>(all: Iterable<ReadonlyArray<A>>): Array<Array<A>> => {
  const lists = [...all]
  if (lists.some((list) => list.length === 0)) return []
  const wheels = lists.map(() => 0)
  const rows: Array<Array<A>> = []
  for (let i = 0; i >= 0;) {
    rows.push(lists.map((list, at) => list[wheels[at]]))
    for (i = lists.length - 1; i >= 0 && ++wheels[i] === lists[i].length; i--) wheels[i] = 0
  }
  return rows
}

const unindexed = (run: (self: any, f: any) => unknown): any =>
  dual(2, (self: unknown, f: (a: unknown) => unknown) => run(self, (a: unknown) => f(a)))

const choices = derive<ReadonlyArrayTypeLambda>(
  of,
  unindexed(Transform.map),
  unindexed(Transform.flatMap),
  combinations
)

/** Arrays can hold a plain value, as their only element. */
export const Of: Class.Of<ReadonlyArrayTypeLambda> = choices

/** Arrays can change their elements. The way back is not used. */
export const Invariant: Class.Invariant<ReadonlyArrayTypeLambda> = choices

/** Arrays can change their elements. */
export const Covariant: Class.Covariant<ReadonlyArrayTypeLambda> = choices

/** `of` and `map`, for arrays. */
export const Pointed: Class.Pointed<ReadonlyArrayTypeLambda> = choices

/** Arrays continue once for each element. */
export const FlatMap: Class.FlatMap<ReadonlyArrayTypeLambda> = choices

/** `map` and `flatMap`, for arrays. */
export const Chainable: Class.Chainable<ReadonlyArrayTypeLambda> = choices

/** `of`, `map` and `flatMap`, for arrays. */
export const Monad: Class.Monad<ReadonlyArrayTypeLambda> = choices

/** Every combination of the elements of one or more arrays. */
export const SemiProduct: Class.SemiProduct<ReadonlyArrayTypeLambda> = choices

/** Every combination of the elements of any number of arrays. */
export const Product: Class.Product<ReadonlyArrayTypeLambda> = choices

/** SemiProduct with `map`, for arrays. */
export const SemiApplicative: Class.SemiApplicative<ReadonlyArrayTypeLambda> = choices

/** Product with `map`: what a traversal needs to use arrays as its context. */
export const Applicative: Class.Applicative<ReadonlyArrayTypeLambda> = choices

/** Arrays fold from first to last. */
export const Foldable: Class.Foldable<ReadonlyArrayTypeLambda> = {
  reduce: dual(3, <A, B>(self: ReadonlyArray<A>, start: B, f: (b: B, a: A) => B) =>
    self.reduce((b, a) => f(b, a), start)
  )
}

/** Arrays can drop elements, or sort them into two. */
export const Filterable: Class.Filterable<ReadonlyArrayTypeLambda> = {
  filterMap: unindexed(Filter.filterMap),
  partitionMap: unindexed(Filter.partitionMap)
}

/** Arrays can be visited in any context, from first to last. */
export const Traversable: Class.Traversable<ReadonlyArrayTypeLambda> = {
  traverse: (F) => unindexed(traverse(F)),
  sequence: sequence as any
}

/** Arrays can be filtered in any context. */
export const TraversableFilterable: Class.TraversableFilterable<ReadonlyArrayTypeLambda> = {
  traverseFilterMap: traverseFilterMap as any,
  traversePartitionMap: traversePartitionMap as any
}
