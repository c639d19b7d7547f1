// Tangled from content/book/effect/racing.mdx (3e589f32)
import type { AnyEffect } from "../core/effect-type.ts"
import type { Exit } from "../fiber/exit.ts"
import { inherit } from "../fiber/family.ts"
import { type FiberRuntime, stopAll } from "../fiber/fiber.ts"
import { forkChild } from "../fiber/fork.ts"
import { onExit, suspend, withFiber } from "../fiber/instruction.ts"

/** Says what the caller goes on with now that a racer has ended, or nothing to keep waiting. */
export type Judge = (
  exit: Exit<unknown, unknown>,
  index: number,
  racers: ReadonlyArray<FiberRuntime>
) => AnyEffect | undefined

/** Return this from `withFiber` to fork `effects` into `racers`, and wait for a verdict. */
export const awaitVerdict = (
  caller: FiberRuntime,
  effects: ReadonlyArray<AnyEffect>,
  racers: Array<FiberRuntime>,
  judge: Judge
): AnyEffect => {
  let waiting = true
  effects.forEach((effect, index) => {
    const racer = forkChild(caller, effect, caller.interruptible)
    racers.push(racer)
    racer.addObserver((exit) => {
      const verdict = waiting && judge(exit, index, racers)
      if (!verdict) return
      waiting = false
      if (exit._tag === "Success" || verdict === exit) inherit(caller, racer)
      caller.wake(verdict)
    })
  })
  return caller.park(() => void (waiting = false))
}

/** Races `effects`, which it may change, and ends only when all of them have. */
export const contest = (effects: Array<AnyEffect>, judge: Judge): AnyEffect => {
  const racers: Array<FiberRuntime> = []
  const last = effects.pop()!
  let allStarted = false
  effects.push(
    suspend(() => {
      allStarted = true
      return last
    })
  )
  const start = (caller: FiberRuntime): AnyEffect =>
    awaitVerdict(caller, effects, racers, (exit, index) => {
      const verdict = judge(exit, index, racers)
      if (verdict && allStarted) {
        for (const racer of racers) racer.unsafeInterruptAsFork(caller.id())
      }
      return verdict
    })
  return onExit(withFiber(start), () => withFiber(stopAll, racers))
}
