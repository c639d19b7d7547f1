import {
  Cause,
  Context,
  Data,
  Effect,
  type Either,
  type Exit,
  Fiber,
  FiberRef,
  type Option,
  type Scope
} from "fiberbook"
import { expectTypeOf } from "vitest"

class SoldOut extends Data.TaggedError("SoldOut")<{ sku: string }> {}
class Declined extends Data.TaggedError("Declined") {}
class Db extends Context.Tag("Db")<Db, { readonly rows: number }>() {}
class Mail extends Context.Tag("Mail")<Mail, { readonly from: string }>() {}
class Size extends Context.Reference<Size>()("Size", { defaultValue: () => 20 }) {}

type Fx<A, E = never, R = never> = Effect.Effect<A, E, R>

declare const price: Fx<number, SoldOut, Db>
declare const send: Fx<string, Declined, Mail>
declare const order: Fx<number, SoldOut | Declined, Db>
declare const maybe: Fx<string | null>

/** Infers the type of `actual` with no hint from the expected one. */
const typeOf = expectTypeOf

// Generators collect errors and requirements. A reference adds none.
typeOf(
  Effect.gen(function* () {
    return `${yield* price}${yield* send}${yield* Size}`
  })
).toEqualTypeOf<Fx<string, SoldOut | Declined, Db | Mail>>()
typeOf(Effect.provideService(price, Db, { rows: 1 })).toEqualTypeOf<Fx<number, SoldOut>>()
// @ts-expect-error A service is missing.
Effect.runSync(price)
// @ts-expect-error The context does not list this tag.
Context.get(Context.make(Db, { rows: 1 }), Mail)

// Steps
typeOf(price.pipe(Effect.andThen(send))).toEqualTypeOf<Fx<string, SoldOut | Declined, Db | Mail>>()
typeOf(price.pipe(Effect.andThen((n) => n > 0))).toEqualTypeOf<Fx<boolean, SoldOut, Db>>()
typeOf(Effect.andThen(price, async (n) => [n])).toEqualTypeOf<
  Fx<Array<number>, SoldOut | Cause.UnknownException, Db>
>()
typeOf(price.pipe(Effect.tap(() => send))).toEqualTypeOf<
  Fx<number, SoldOut | Declined, Db | Mail>
>()
typeOf(price.pipe(Effect.tap(() => Effect.fail(1)))).toEqualTypeOf<
  Fx<number, SoldOut | number, Db>
>()
typeOf(Effect.zip(price, send)).toEqualTypeOf<Fx<[number, string], SoldOut | Declined, Db | Mail>>()
typeOf(
  Effect.Do.pipe(
    Effect.bind("n", () => price),
    Effect.let("s", ({ n }) => `${n}`)
  )
).toEqualTypeOf<Fx<{ n: number; s: string }, SoldOut, Db>>()
typeOf(Effect.try(() => 1)).toEqualTypeOf<Fx<number, Cause.UnknownException>>()
typeOf(Effect.tryPromise({ try: async () => 1, catch: () => new Declined() })).toEqualTypeOf<
  Fx<number, Declined>
>()

// Handling an error takes it out of the type.
typeOf(order.pipe(Effect.catchTag("SoldOut", (e) => Effect.succeed(e.sku)))).toEqualTypeOf<
  Fx<number | string, Declined, Db>
>()
typeOf(Effect.catchTag(order, "SoldOut", "Declined", () => Effect.void)).toEqualTypeOf<
  Fx<number | void, never, Db>
>()
typeOf(order.pipe(Effect.catchTags({ SoldOut: () => send }))).toEqualTypeOf<
  Fx<number | string, Declined, Db | Mail>
>()
typeOf(
  order.pipe(
    Effect.catchIf(
      (e) => e._tag === "Declined",
      () => Effect.succeed(0)
    )
  )
).toEqualTypeOf<Fx<number, SoldOut, Db>>()
// @ts-expect-error No error has this tag.
order.pipe(Effect.catchTag("Lost", () => Effect.void))
// @ts-expect-error No error has this tag.
Effect.catchTags(order, { Lost: () => Effect.void })
typeOf(Effect.catchAllDefect(price, () => send)).toEqualTypeOf<
  Fx<number | string, SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.orDie(price)).toEqualTypeOf<Fx<number, never, Db>>()
typeOf(Effect.sandbox(price)).toEqualTypeOf<Fx<number, Cause.Cause<SoldOut>, Db>>()
typeOf(Effect.either(price)).toEqualTypeOf<Fx<Either.Either<number, SoldOut>, never, Db>>()
typeOf(Effect.exit(price)).toEqualTypeOf<Fx<Exit.Exit<number, SoldOut>, never, Db>>()
typeOf(price.pipe(Effect.match({ onFailure: (e) => e.sku, onSuccess: (n) => n }))).toEqualTypeOf<
  Fx<string | number, never, Db>
>()
typeOf(
  price.pipe(Effect.matchEffect({ onFailure: () => send, onSuccess: Effect.succeed }))
).toEqualTypeOf<Fx<string | number, Declined, Db | Mail>>()
typeOf(
  maybe.pipe(
    Effect.filterOrFail(
      (s) => s !== null,
      (rest) => [rest]
    )
  )
).toEqualTypeOf<Fx<string, Array<null>>>()
typeOf(Effect.filterOrFail(price, (n) => n > 0)).toEqualTypeOf<
  Fx<number, SoldOut | Cause.NoSuchElementException, Db>
>()

// Collections keep their shape.
typeOf(Effect.all([price, send])).toEqualTypeOf<
  Fx<[number, string], SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.all({ price, send })).toEqualTypeOf<
  Fx<{ price: number; send: string }, SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.all(new Set([price]))).toEqualTypeOf<Fx<Array<number>, SoldOut, Db>>()
typeOf(Effect.all([1, 2].map(() => price))).toEqualTypeOf<Fx<Array<number>, SoldOut, Db>>()
typeOf(Effect.all([])).toEqualTypeOf<Fx<[]>>()
typeOf(Effect.all([Db, Size])).toEqualTypeOf<Fx<[{ readonly rows: number }, number], never, Db>>()
typeOf(Effect.all([price, send], { discard: true })).toEqualTypeOf<
  Fx<void, SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.all([price], { mode: "either" })).toEqualTypeOf<
  Fx<[Either.Either<number, SoldOut>], never, Db>
>()
typeOf(Effect.all({ price }, { mode: "validate" })).toEqualTypeOf<
  Fx<{ price: number }, { price: Option.Option<SoldOut> }, Db>
>()
// @ts-expect-error There is no such option.
Effect.all([price], { concurrency: 2, concurent: true })
typeOf(Effect.forEach([1, 2] as [number, number], () => send)).toEqualTypeOf<
  Fx<[string, ...Array<string>], Declined, Mail>
>()
typeOf(
  Effect.succeed([1]).pipe(Effect.flatMap(Effect.forEach((n) => Effect.succeed(n > 0))))
).toEqualTypeOf<Fx<Array<boolean>>>()
typeOf(Effect.validateAll([1], () => send)).toEqualTypeOf<
  Fx<Array<string>, [Declined, ...Array<Declined>], Mail>
>()
typeOf(Effect.raceAll([price, send])).toEqualTypeOf<
  Fx<number | string, SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.firstSuccessOf([price, send])).toEqualTypeOf<
  Fx<number | string, SoldOut | Declined, Db | Mail>
>()
typeOf(Effect.allSuccesses([price, send])).toEqualTypeOf<
  Fx<Array<number | string>, never, Db | Mail>
>()
typeOf(Effect.loop(0, { while: (n) => n < 3, step: (n) => n + 1, body: () => send })).toEqualTypeOf<
  Fx<Array<string>, Declined, Mail>
>()

// A resource needs a scope until `scoped` gives it one.
const resource = Effect.acquireRelease(price, () => Effect.orDie(send))
typeOf(resource).toEqualTypeOf<Fx<number, SoldOut, Db | Mail | Scope.Scope>>()
typeOf(Effect.scoped(resource)).toEqualTypeOf<Fx<number, SoldOut, Db | Mail>>()
// @ts-expect-error A release must not have expected errors.
Effect.acquireRelease(price, () => send)
typeOf(Effect.forkScoped(price)).toEqualTypeOf<
  Fx<Fiber.RuntimeFiber<number, SoldOut>, never, Db | Scope.Scope>
>()
typeOf(Effect.flatMap(Effect.fork(price), Fiber.join)).toEqualTypeOf<Fx<number, SoldOut, Db>>()
// @ts-expect-error The FiberRef holds numbers.
Effect.locally(price, FiberRef.unsafeMake(0), "one")

// An annotation on the result does not disturb what the handler is given.
export const annotated: Fx<number | string, Declined, Db> = order.pipe(
  Effect.catchTag("SoldOut", (error) => Effect.succeed(error.sku))
)

type Checkout = Effect.Effect<number, "declined", "till">
expectTypeOf<Effect.Effect.Success<Checkout>>().toEqualTypeOf<number>()
expectTypeOf<Effect.Effect.Error<Checkout>>().toEqualTypeOf<"declined">()
expectTypeOf<Effect.Effect.Context<Checkout>>().toEqualTypeOf<"till">()
