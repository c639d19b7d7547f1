import { syncBuiltinESMExports } from "node:module"
import { performance } from "node:perf_hooks"
import timers from "node:timers"
import timerPromises from "node:timers/promises"
import { delayOf, FOREVER, PATIENCE, stopClocks } from "./virtual-clock.ts"

interface Timer {
  due: number
  readonly delay: number
  readonly repeats: boolean
  readonly fire: () => void
  keepsAlive: boolean
}

const MOST_FIRINGS = 200_000

/**
 * Replaces this thread's timers and clocks. Time stands still while there is work to do, and
 * jumps to the next timer when there is none. While sockets or files are pending it follows the
 * time really spent waiting, so a timeout does not beat a request just by being virtual.
 * The result starts the time from zero, and it runs until `onEnd` is called.
 */
export const installVirtualTime = (onEnd: (stuck: string | undefined) => void): (() => void) => {
  const real = { setInterval, clearInterval, setImmediate, now: performance.now.bind(performance) }
  const clock = stopClocks()
  const pending = new Map<number, Timer>()
  let nextId = 1
  let firings = 0
  let follower: NodeJS.Timeout | undefined

  const mark = () => ({ at: real.now(), idle: performance.eventLoopUtilization().idle })
  let since = mark()

  const start =
    (repeats: boolean) =>
    (callback: (...args: Array<unknown>) => void, millis = 0, ...args: Array<unknown>) => {
      const delay = delayOf(millis)
      const fire = () => callback(...args)
      const timer: Timer = { due: clock.elapsed + delay, delay, repeats, fire, keepsAlive: true }
      const id = nextId++
      if (pending.size === 0) since = mark()
      pending.set(id, timer)
      const changing = (change: () => unknown) => () => (change(), handle)
      const handle: object = {
        ref: changing(() => (timer.keepsAlive = true)),
        unref: changing(() => (timer.keepsAlive = false)),
        refresh: changing(() =>
          pending.set(id, Object.assign(timer, { due: clock.elapsed + delay }))
        ),
        hasRef: () => timer.keepsAlive,
        [Symbol.toPrimitive]: () => id
      }
      return handle
    }
  const clear = (handle: unknown): void => void pending.delete(Number(handle))

  const earliest = (): [number, Timer] | undefined => {
    let first: [number, Timer] | undefined
    for (const entry of pending) {
      if (entry[1].repeats && entry[1].delay === FOREVER) continue
      if (first === undefined || entry[1].due < first[1].due) first = entry
    }
    return first
  }

  const fire = ([id, timer]: [number, Timer]): void => {
    if (++firings > MOST_FIRINGS) return onEnd(`timers fired ${MOST_FIRINGS} times without end`)
    clock.advanceTo(timer.due)
    since = mark()
    pending.delete(id)
    if (timer.repeats) pending.set(id, Object.assign(timer, { due: clock.elapsed + timer.delay }))
    timer.fire()
  }

  process.on("beforeExit", () => {
    if (!pending.values().some((timer) => timer.keepsAlive)) {
      real.clearInterval(follower)
      return onEnd(undefined)
    }
    const next = earliest()
    if (next) real.setImmediate(fire, next)
    else onEnd("it waits for something that never happens")
  })
  const followRealTime = (): void => {
    const next = earliest()
    if (!next) return
    const wait = next[1].due - clock.elapsed
    const { at, idle } = mark()
    if (idle - since.idle >= wait || at - since.at >= wait + PATIENCE) fire(next)
  }

  const replacements = {
    setTimeout: start(false),
    setInterval: start(true),
    clearTimeout: clear,
    clearInterval: clear
  }
  const sleep = (millis: number, value: unknown, options?: { signal?: AbortSignal }) =>
    new Promise((resolve, reject) => {
      options?.signal?.throwIfAborted()
      const handle = replacements.setTimeout(resolve, millis, value)
      options?.signal?.addEventListener("abort", () => {
        clear(handle)
        reject(options.signal?.reason)
      })
    })
  Object.assign(globalThis, replacements)
  Object.assign(timers, replacements)
  Object.assign(timerPromises, { setTimeout: sleep })
  process.hrtime.bigint = () => BigInt(performance.now()) * 1_000_000n
  syncBuiltinESMExports()

  return () => {
    clock.restart()
    pending.clear()
    nextId = 1
    firings = 0
    follower = real.setInterval(followRealTime, 2).unref()
  }
}
