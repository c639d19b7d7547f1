// Tangled from content/book/effect/observability/console.mdx (0cc721be)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"
import { sync, withFiber } from "../../fiber/instruction.ts"
import type { Local } from "../../fiber/locals.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { Scope } from "../../fiber/scope.ts"
import { GenericTag, Tag } from "../../fiber/tag.ts"
import { scopedDiscard } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { locallyScoped } from "../locally.ts"
import { acquireUseRelease } from "../resources.ts"

/** The key that marks a Console. */
export const TypeId: unique symbol = Symbol.for("effect/Console")

interface Printing<Result> {
  assert(condition: boolean, ...args: ReadonlyArray<any>): Result
  count(label?: string): Result
  countReset(label?: string): Result
  debug(...args: ReadonlyArray<any>): Result
  dir(item: any, options?: any): Result
  dirxml(...args: ReadonlyArray<any>): Result
  error(...args: ReadonlyArray<any>): Result
  info(...args: ReadonlyArray<any>): Result
  log(...args: ReadonlyArray<any>): Result
  table(tabularData: any, properties?: ReadonlyArray<string>): Result
  time(label?: string): Result
  timeEnd(label?: string): Result
  timeLog(label?: string, ...args: ReadonlyArray<any>): Result
  trace(...args: ReadonlyArray<any>): Result
  warn(...args: ReadonlyArray<any>): Result
}

/** A console whose methods print at once. */
export interface UnsafeConsole extends Printing<void> {
  clear(): void
  group(...args: ReadonlyArray<any>): void
  groupCollapsed(...args: ReadonlyArray<any>): void
  groupEnd(): void
}

interface GroupOptions {
  readonly label?: string | undefined
  readonly collapsed?: boolean | undefined
}

/** A console whose methods are effects. */
export interface Console extends Printing<Effect<void>> {
  readonly [TypeId]: typeof TypeId
  readonly clear: Effect<void>
  group(options?: GroupOptions): Effect<void>
  readonly groupEnd: Effect<void>
  readonly unsafe: UnsafeConsole
}

/** A tag for passing a console as an ordinary service. It does not change the fiber's. */
export const Console: Tag<Console, Console> = GenericTag("effect/Console")

export const replacedConsole: Local<Console | undefined> = { initial: undefined }

const onHost =
  (method: keyof UnsafeConsole) =>
  (...args: ReadonlyArray<unknown>): Effect<void> =>
    sync(() => void Reflect.apply(console[method], console, args))

const makeHostConsole = (): Console => {
  const plain =
    "assert count countReset debug dir dirxml error info log table time timeEnd timeLog trace warn"
  const methods = plain.split(" ").map((method) => [method, onHost(method as keyof UnsafeConsole)])
  return {
    ...Object.fromEntries(methods),
    [TypeId]: TypeId,
    clear: onHost("clear")(),
    group: ({ label, collapsed }: GroupOptions = {}) =>
      onHost(collapsed ? "groupCollapsed" : "group")(...(label === undefined ? [] : [label])),
    groupEnd: onHost("groupEnd")(),
    unsafe: console
  }
}

const hostConsole: Console = makeHostConsole()

/** Runs the effect that `f` makes from the fiber's console. */
export const consoleWith = <A, E, R>(f: (console: Console) => Effect<A, E, R>): Effect<A, E, R> =>
  withFiber((fiber) => f(fiber.getFiberRef(replacedConsole) ?? hostConsole))

/** Prints the values. */
export const log = (...args: ReadonlyArray<any>): Effect<void> => consoleWith((c) => c.log(...args))

/** Prints the values as detail for debugging. */
export const debug = (...args: ReadonlyArray<any>): Effect<void> =>
  consoleWith((c) => c.debug(...args))

/** Prints the values as information. */
export const info = (...args: ReadonlyArray<any>): Effect<void> =>
  consoleWith((c) => c.info(...args))

/** Prints the values as a warning. */
export const warn = (...args: ReadonlyArray<any>): Effect<void> =>
  consoleWith((c) => c.warn(...args))

/** Prints the values as an error. */
export const error = (...args: ReadonlyArray<any>): Effect<void> =>
  consoleWith((c) => c.error(...args))

/** Prints rows as a table, with only the columns in `properties` if that is given. */
export const table = (rows: any, properties?: ReadonlyArray<string>): Effect<void> =>
  consoleWith((c) => c.table(rows, properties))

/** Runs `self` with its printing inside a group. */
export const withGroup: {
  (options?: GroupOptions): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, options?: GroupOptions): Effect<A, E, R>
} = dual(
  (args) => isEffect(args[0]),
  (self: AnyEffect, options?: GroupOptions) =>
    consoleWith((c) =>
      acquireUseRelease(
        c.group(options),
        () => self,
        () => c.groupEnd
      )
    )
)

/** Runs `self` with `console` as its console. */
export const withConsole: {
  <C extends Console>(console: C): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R, C extends Console>(self: Effect<A, E, R>, console: C): Effect<A, E, R>
} = dual(2, (self: AnyEffect, console: Console) =>
  updateLocal(self, replacedConsole, () => console)
)

/** Makes `console` the fiber's console until the scope closes. */
export const withConsoleScoped = <C extends Console>(console: C): Effect<void, never, Scope> =>
  locallyScoped(replacedConsole, console)

/** A layer that replaces the console. */
export const setConsole = <C extends Console>(console: C): Layer<never> =>
  scopedDiscard(withConsoleScoped(console))
