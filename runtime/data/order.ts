// Tangled from content/book/data/order.mdx (9144a712)
import { dual } from "../core/function.ts"

/** Answers -1 if `self` comes first, 1 if `that` does, and 0 for a tie. */
export interface Order<in A> {
  (self: A, that: A): -1 | 0 | 1
}

/** An Order from a comparison, which is not asked about identical values. */
export const make =
  <A>(compare: (self: A, that: A) => -1 | 0 | 1): Order<A> =>
  (self, that) =>
    self === that ? 0 : compare(self, that)

/** Orders strings by UTF-16 code unit, whatever the locale. */
export const string: Order<string> = (self, that) => (self === that ? 0 : self < that ? -1 : 1)

/** Orders numbers from low to high, with `NaN` first. */
export const number: Order<number> = (self, that) => {
  if (self < that) return -1
  if (self > that) return 1
  if (self === that) return 0
  return Number.isNaN(self) ? (Number.isNaN(that) ? 0 : -1) : 1
}

/** Puts `false` before `true`. */
export const boolean: Order<boolean> = (self, that) => (self === that ? 0 : that ? -1 : 1)

/** Orders bigints from low to high. */
export const bigint: Order<bigint> = (self, that) => (self === that ? 0 : self < that ? -1 : 1)

/** Orders dates from early to late, with invalid ones first. */
export const Date: Order<Date> = (self, that) => number(self.getTime(), that.getTime())

/** The Order in which all values tie. */
export const empty =
  <A>(): Order<A> =>
  () =>
    0

/** The opposite Order. */
export const reverse = <A>(order: Order<A>): Order<A> => make((self, that) => order(that, self))

/** Orders values by what `f` gives for them. */
export const mapInput: {
  <B, A>(f: (b: B) => A): (self: Order<A>) => Order<B>
  <A, B>(self: Order<A>, f: (b: B) => A): Order<B>
} = dual(2, <A, B>(self: Order<A>, f: (b: B) => A) => make<B>((x, y) => self(f(x), f(y))))

/** Asks each Order in turn, until one finds a difference. */
export const combineAll = <A>(collection: Iterable<Order<A>>): Order<A> => {
  const orders = [...collection]
  return make((self, that) => {
    for (const order of orders) {
      const result = order(self, that)
      if (result !== 0) return result
    }
    return 0
  })
}

/** Breaks the ties of `self` with `that`. */
export const combine: {
  <A>(that: Order<A>): (self: Order<A>) => Order<A>
  <A>(self: Order<A>, that: Order<A>): Order<A>
} = dual(2, <A>(self: Order<A>, that: Order<A>) => make<A>((x, y) => self(x, y) || that(x, y)))

/** Breaks the ties of `self` with each of the others in turn. */
export const combineMany: {
  <A>(collection: Iterable<Order<A>>): (self: Order<A>) => Order<A>
  <A>(self: Order<A>, collection: Iterable<Order<A>>): Order<A>
} = dual(2, <A>(self: Order<A>, others: Iterable<Order<A>>) => combineAll([self, ...others]))

/** The type that the Order `O` compares. */
export type Ordered<O> = [O] extends [Order<infer A>] ? A : never

/** Compares arrays with one Order for each position, ignoring positions that any of them lacks. */
export const all = <A>(collection: Iterable<Order<A>>): Order<ReadonlyArray<A>> =>
  combineAll(
    Array.from(
      collection,
      (order, i): Order<ReadonlyArray<A>> =>
        (self, that) =>
          i < self.length && i < that.length ? order(self[i]!, that[i]!) : 0
    )
  )

/** Compares tuples with one Order for each position. */
export const tuple = <T extends ReadonlyArray<Order<any>>>(
  ...elements: T
): Order<Readonly<{ [I in keyof T]: Ordered<T[I]> }>> => all(elements) as Order<any>

/** Compares pairs by their first parts, and then by their second. */
export const product: {
  <B>(that: Order<B>): <A>(self: Order<A>) => Order<readonly [A, B]>
  <A, B>(self: Order<A>, that: Order<B>): Order<readonly [A, B]>
} = dual(2, <A, B>(self: Order<A>, that: Order<B>) => tuple(self, that))

/** Compares first elements with `self`, and the following ones with the other Orders. */
export const productMany: {
  <A>(collection: Iterable<Order<A>>): (self: Order<A>) => Order<readonly [A, ...Array<A>]>
  <A>(self: Order<A>, collection: Iterable<Order<A>>): Order<readonly [A, ...Array<A>]>
} = dual(2, <A>(self: Order<A>, others: Iterable<Order<A>>) => all([self, ...others]))

/** Compares arrays element by element. A prefix comes before the longer array. */
export const array = <A>(order: Order<A>): Order<ReadonlyArray<A>> =>
  make((self, that) => {
    for (let i = 0; i < self.length && i < that.length; i++) {
      const result = order(self[i]!, that[i]!)
      if (result !== 0) return result
    }
    return number(self.length, that.length)
  })

/** Compares objects field by field, in the order that `fields` lists them. */
export const struct = <R extends { readonly [x: string]: Order<any> }>(
  fields: R
): Order<{ [K in keyof R]: Ordered<R[K]> }> =>
  combineAll(
    Object.entries(fields).map(
      ([key, order]): Order<any> =>
        (self, that) =>
          order(self[key], that[key])
    )
  )

/** A function of two values, which also takes the first one last. */
export interface Binary<A, That, Result> {
  (that: That): (self: A) => Result
  (self: A, that: That): Result
}

/** Whether `self` comes before `that`. */
export const lessThan = <A>(order: Order<A>): Binary<A, A, boolean> =>
  dual(2, (self: A, that: A) => order(self, that) < 0)

/** Whether `self` comes after `that`. */
export const greaterThan = <A>(order: Order<A>): Binary<A, A, boolean> =>
  dual(2, (self: A, that: A) => order(self, that) > 0)

/** Whether `self` comes before `that`, or ties with it. */
export const lessThanOrEqualTo = <A>(order: Order<A>): Binary<A, A, boolean> =>
  dual(2, (self: A, that: A) => order(self, that) <= 0)

/** Whether `self` comes after `that`, or ties with it. */
export const greaterThanOrEqualTo = <A>(order: Order<A>): Binary<A, A, boolean> =>
  dual(2, (self: A, that: A) => order(self, that) >= 0)

/** The value that comes first, or `self` in a tie. */
export const min = <A>(order: Order<A>): Binary<A, A, A> =>
  dual(2, (self: A, that: A) => (order(self, that) <= 0 ? self : that))

/** The value that comes last, or `self` in a tie. */
export const max = <A>(order: Order<A>): Binary<A, A, A> =>
  dual(2, (self: A, that: A) => (order(self, that) >= 0 ? self : that))

/** The nearest value within the bounds. If they cross, `maximum` wins. */
export const clamp = <A>(order: Order<A>): Binary<A, { minimum: A; maximum: A }, A> =>
  dual(2, (self: A, { minimum, maximum }: { minimum: A; maximum: A }) => {
    const raised = order(minimum, self) >= 0 ? minimum : self
    return order(maximum, raised) <= 0 ? maximum : raised
  })

/** Whether the value is within the bounds, which are included. */
export const between = <A>(order: Order<A>): Binary<A, { minimum: A; maximum: A }, boolean> =>
  dual(
    2,
    (self: A, { minimum, maximum }: { minimum: A; maximum: A }) =>
      order(self, minimum) >= 0 && order(self, maximum) <= 0
  )
