// Tangled from content/book/core/functions.mdx (95016c2d)
type AnyFunction = (...args: Array<any>) => any

/**
 * Gives `body` a second form that takes its first argument last, in a call of its own.
 * The form is chosen by the number of arguments, or by a test that is true when all are there.
 */
export const dual: {
  <DataLast extends AnyFunction, DataFirst extends AnyFunction>(
    arity: Parameters<DataFirst>["length"],
    body: DataFirst
  ): DataLast & DataFirst
  <DataLast extends AnyFunction, DataFirst extends AnyFunction>(
    isDataFirst: (args: IArguments) => boolean,
    body: DataFirst
  ): DataLast & DataFirst
} = (form: number | ((args: IArguments) => boolean), body: AnyFunction): any => {
  if (form === 2) {
    return function (a: unknown, b: unknown) {
      return arguments.length >= 2 ? body(a, b) : (self: unknown) => body(self, a)
    }
  }
  if (form === 3) {
    return function (a: unknown, b: unknown, c: unknown) {
      return arguments.length >= 3 ? body(a, b, c) : (self: unknown) => body(self, a, b)
    }
  }
  if (typeof form === "number" && !(form > 1)) throw new RangeError(`Invalid arity ${form}`)
  return function (...args: Array<unknown>) {
    const isDataFirst = typeof form === "number" ? args.length >= form : form(arguments)
    return isDataFirst ? body(...args) : (self: unknown) => body(self, ...args)
  }
}

/** A function from the arguments `A` to `B`. */
export type FunctionN<A extends ReadonlyArray<unknown>, B> = (...args: A) => B

/** A value that is computed when it is needed. */
export interface LazyArg<A> {
  (): A
}

/** Returns its argument. */
export const identity = <A>(value: A): A => value

/** A function that always returns `value`. */
export const constant =
  <A>(value: A): LazyArg<A> =>
  () =>
    value

/** Always returns `true`. */
export const constTrue: LazyArg<boolean> = () => true

/** Always returns `false`. */
export const constFalse: LazyArg<boolean> = () => false

/** Always returns `null`. */
export const constNull: LazyArg<null> = () => null

/** Always returns `undefined`. */
export const constUndefined: LazyArg<undefined> = () => undefined

/** Does nothing. */
export const constVoid: LazyArg<void> = constUndefined

/** Marks a place that the types prove cannot be reached. Throws if it is. */
export const absurd = <A>(_: never): A => {
  throw new Error("Called `absurd` function which should be uncallable")
}
