// Tangled from content/book/data/list.mdx (bd50325a)
import * as Equal from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, InspectableBase, toJSON } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { none, type Option, some } from "../option/option.ts"

/** The list with no elements. */
export interface Nil<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly _tag: "Nil"
}

/** A first element and the list of the rest. */
export interface Cons<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly _tag: "Cons"
  readonly head: A
  readonly tail: List<A>
}

/** An immutable linked list, compared by its elements. */
export type List<A> = Cons<A> | Nil<A>

export declare namespace List {
  /** The element type of `S`. */
  type Infer<S extends List<any>> = S extends Iterable<infer A> ? A : never
  /** A List of `A` that is non-empty if `S` is. */
  type With<S extends List<any>, A> = S extends Cons<any> ? Cons<A> : List<A>
  /** A List of `A` that is non-empty if `S` or `T` is. */
  type OrNonEmpty<S extends List<any>, T extends List<any>, A> =
    S extends Cons<any> ? Cons<A> : With<T, A>
  /** A List of `A` that is non-empty if both `S` and `T` are. */
  type AndNonEmpty<S extends List<any>, T extends List<any>, A> =
    S extends Cons<any> ? With<T, A> : List<A>
}

function* elementsOf<A>(list: List<A>): Iterator<A> {
  for (let rest = list; isCons(rest); rest = rest.tail) yield rest.head
}

abstract class Link<A> extends InspectableBase {
  [Symbol.iterator](): Iterator<A> {
    return elementsOf(this as unknown as List<A>)
  }

  [Equal.symbol](that: unknown): boolean {
    if (!isList(that)) return false
    const mine = Array.from(this)
    const theirs = toArray(that)
    return mine.length === theirs.length && mine.every((item, i) => Equal.areEqual(item, theirs[i]))
  }

  [Hash.symbol](): number {
    return Hash.cached(this, Hash.array(Array.from(this)))
  }
}

class Cell<A> extends Link<A> implements Cons<A> {
  declare readonly head: A
  declare readonly tail: List<A>

  constructor(head: A, tail: List<A>) {
    super()
    this.head = head
    this.tail = tail
  }

  get _tag(): "Cons" {
    return "Cons"
  }

  toJSON(): unknown {
    return { _id: "List", _tag: "Cons", values: Array.from(this, toJSON) }
  }
}

class End extends Link<never> implements Nil<never> {
  get _tag(): "Nil" {
    return "Nil"
  }

  toJSON(): unknown {
    return { _id: "List", _tag: "Nil" }
  }
}

const NIL = new End()

/** The list with no elements. */
export const nil = <A = never>(): List<A> => NIL

/** The list with no elements. */
export const empty: <A = never>() => List<A> = nil

/** `head` followed by the elements of `tail`. */
export const cons = <A>(head: A, tail: List<A>): Cons<A> => new Cell(head, tail)

/** A list of one element. */
export const of = <A>(item: A): Cons<A> => cons(item, NIL)

export const inFrontOf = <A>(items: Iterable<A>, rest: List<A>): List<A> =>
  Array.from(items).reduceRight((list: List<A>, item) => cons(item, list), rest)

/** A list of the elements, in order. */
export const fromIterable = <A>(items: Iterable<A>): List<A> => inFrontOf(items, NIL)

/** A list of the arguments. */
export const make = <Elements extends readonly [any, ...Array<any>]>(
  ...items: Elements
): Cons<Elements[number]> => fromIterable(items) as Cons<Elements[number]>

/** Adds an element at the front, in constant time. */
export const prepend: {
  <B>(item: B): <A>(self: List<A>) => Cons<A | B>
  <A, B>(self: List<A>, item: B): Cons<A | B>
} = dual(2, <A>(self: List<A>, item: A) => cons(item, self))

/** Whether `value` is a List. */
export const isList: {
  <A>(value: Iterable<A>): value is List<A>
  (value: unknown): value is List<unknown>
} = (value: unknown): value is List<any> => value instanceof Link

/** Whether the list has no elements. */
export const isNil = <A>(self: List<A>): self is Nil<A> => self._tag === "Nil"

/** Whether the list has an element. */
export const isCons = <A>(self: List<A>): self is Cons<A> => self._tag === "Cons"

/** The first element, if there is one. */
export const head = <A>(self: List<A>): Option<A> => (isCons(self) ? some(self.head) : none())

/** All but the first element, or `None` if the list is empty. */
export const tail = <A>(self: List<A>): Option<List<A>> => (isCons(self) ? some(self.tail) : none())

const firstCell = <A>(self: List<A>): Cons<A> => {
  if (isNil(self)) throw new Error("Expected List to be non-empty")
  return self
}

/** The first element. Throws if there is none. */
export const unsafeHead = <A>(self: List<A>): A => firstCell(self).head

/** All but the first element. Throws if the list is empty. */
export const unsafeTail = <A>(self: List<A>): List<A> => firstCell(self).tail

/** The elements, as a new array. */
export const toArray = <A>(self: List<A>): Array<A> => {
  const items: Array<A> = []
  for (let rest = self; isCons(rest); rest = rest.tail) items.push(rest.head)
  return items
}
