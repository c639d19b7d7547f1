import { Data, Effect, Fiber, STM, TRef } from "fiberbook"

class InsufficientFunds extends Data.TaggedError("InsufficientFunds")<{ short: number }> {}
class OverLimit extends Data.TaggedError("OverLimit")<{ limit: number }> {}

type Account = TRef.TRef<number>

const LIMIT = 1000

const withdraw = (account: Account, amount: number) =>
  STM.gen(function* () {
    const balance = yield* TRef.get(account)
    if (balance < amount) return yield* STM.fail(new InsufficientFunds({ short: amount - balance }))
    yield* TRef.set(account, balance - amount)
  })

const deposit = (account: Account, amount: number) =>
  STM.gen(function* () {
    const balance = yield* TRef.get(account)
    if (balance + amount > LIMIT) return yield* STM.fail(new OverLimit({ limit: LIMIT }))
    yield* TRef.set(account, balance + amount)
  })

/** Two transactions make a bigger one, which happens whole or not at all. */
const transfer = (from: Account, to: Account, amount: number) =>
  STM.zipRight(withdraw(from, amount), deposit(to, amount))

/** Waits for the money, where `transfer` would fail. */
const transferWhenFunded = (from: Account, to: Account, amount: number) =>
  transfer(from, to, amount).pipe(STM.catchTag("InsufficientFunds", () => STM.retry))

const program = Effect.gen(function* () {
  const ada = yield* STM.commit(TRef.make(500))
  const bo = yield* STM.commit(TRef.make(900))
  const balances = STM.commit(STM.all([TRef.get(ada), TRef.get(bo)]))

  // The deposit fails, so the withdrawal before it is undone.
  const refused = yield* Effect.flip(STM.commit(transfer(ada, bo, 200)))
  console.log(refused._tag, yield* balances)
  // Output: OverLimit [ 500, 900 ]

  // A hundred transfers run in opposite directions, and an audit follows each one.
  const totals = yield* Effect.forEach(
    Array.from({ length: 100 }, (_, index) => index),
    (index) =>
      STM.commit(index % 2 === 0 ? transfer(ada, bo, 1) : transfer(bo, ada, 3)).pipe(
        Effect.andThen(Effect.yieldNow()),
        Effect.andThen(balances),
        Effect.map(([first, second]) => first + second)
      ),
    { concurrency: 10 }
  )
  console.log(new Set(totals), yield* balances)
  // Output: Set(1) { 1400 } [ 600, 800 ]

  // Ada cannot pay 700 yet. Her payment goes through when Bo's arrives.
  const landlord = yield* STM.commit(TRef.make(0))
  const rent = yield* Effect.fork(STM.commit(transferWhenFunded(ada, landlord, 700)))
  yield* Effect.sleep("100 millis")
  console.log(yield* balances)
  // Output: [ 600, 800 ]

  yield* STM.commit(transfer(bo, ada, 150))
  yield* Fiber.join(rent)
  console.log(yield* balances)
  // Output: [ 50, 650 ]
})

await Effect.runPromise(program)
