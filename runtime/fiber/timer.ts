// Tangled from content/book/fiber/host.mdx (8d481249)
import type { Effect } from "../core/effect-type.ts"
import { unit } from "./exit.ts"
import type { FiberRuntime } from "./fiber.ts"
import { withFiber } from "./instruction.ts"
import { wakeFromHost } from "./machine.ts"

const LONGEST_TIMER = 2 ** 31 - 1

const ring = (fiber: FiberRuntime, rest: number): void =>
  wakeFromHost(fiber, rest > 0 ? sleepMillis(rest) : unit)

const sleepStep = (fiber: FiberRuntime, millis: number): Effect<void> => {
  const part = Math.min(millis, LONGEST_TIMER)
  const timer = setTimeout(() => ring(fiber, millis - part), part)
  return fiber.park(() => clearTimeout(timer))
}

/** Waits on the host's own timer, whatever Clock the program has. */
export const sleepMillis = (millis: number): Effect<void> => withFiber(sleepStep, millis)

/** Waits until it is interrupted, and keeps the process alive meanwhile. */
export const never: Effect<never> = withFiber((fiber) => {
  const timer = setInterval(() => {}, LONGEST_TIMER)
  return fiber.park(() => clearInterval(timer))
})
