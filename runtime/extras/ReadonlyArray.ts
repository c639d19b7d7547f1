// Tangled from content/book/extras/readonly-array/shared.mdx (082c8304)
export * from "./readonly-array/adapt.ts"
export * from "./readonly-array/combine.ts"
export * from "./readonly-array/instances.ts"
export * from "./readonly-array/predicates.ts"
export * from "./readonly-array/traverse.ts"

export type { NonEmptyArray, NonEmptyReadonlyArray } from "../data/array/non-empty.ts"
// prettier-ignore
export {
  empty, fromIterable, fromNullable, fromOption, liftEither, liftNullable, liftOption,
  liftPredicate, make, makeBy, of, range, replicate, unfold
} from "../data/array/build.ts"
// prettier-ignore
export {
  get, head, headNonEmpty, init, initNonEmpty, isEmptyArray, isEmptyReadonlyArray as isEmpty,
  isNonEmptyArray, isNonEmptyReadonlyArray as isNonEmpty, last, lastNonEmpty, length, tail,
  tailNonEmpty, unappend, unprepend, unsafeGet
} from "../data/array/read.ts"
export { containsWith as contains } from "../data/array/search.ts"
// prettier-ignore
export {
  filterMap, getLefts as lefts, getRights as rights, getSomes as compact, partitionMap, separate
} from "../data/array/filter.ts"
export { drop, dropRight, splitAt, splitNonEmptyAt, take, takeRight } from "../data/array/slice.ts"
export {
  differenceWith as difference,
  intersectionWith as intersection
} from "../data/array/sets.ts"

// prettier-ignore
export {
  append, appendAll, appendAll as appendAllNonEmpty, prepend, prependAll,
  prependAll as prependAllNonEmpty, unzip, unzip as unzipNonEmpty, zip, zip as zipNonEmpty,
  zipWith, zipWith as zipNonEmptyWith
} from "../data/array/combine.ts"
// prettier-ignore
export {
  copy, insertAt, intersperse, intersperse as intersperseNonEmpty, modify, modifyNonEmptyHead,
  modifyNonEmptyLast, modifyOption, remove, replace, replaceOption, reverse,
  reverse as reverseNonEmpty, rotate, rotate as rotateNonEmpty, setNonEmptyHead, setNonEmptyLast
} from "../data/array/edit.ts"
// prettier-ignore
export {
  chop, chop as chopNonEmpty, chunksOf, chunksOf as chunksOfNonEmpty, groupBy
} from "../data/array/group.ts"
export { getOrder, max, min, sort, sort as sortNonEmpty } from "../data/array/sort.ts"
// prettier-ignore
export {
  bind, bindTo, Do, extend, flatMap, flatMap as flatMapNonEmpty, flatMapNullable, flatten,
  flatten as flattenNonEmpty, join, let, map, map as mapNonEmpty, reduce, reduceRight, scan,
  scanRight
} from "../data/array/transform.ts"
