import { syncBuiltinESMExports } from "node:module"
import { performance } from "node:perf_hooks"
import timers from "node:timers"
import timerPromises from "node:timers/promises"

interface Timer {
  due: number
  readonly delay: number
  readonly repeats: boolean
  readonly fire: () => void
  keepsAlive: boolean
}

/** Timers this long are only set to hold a process open. */
const FOREVER = 2 ** 31 - 1
const MOST_FIRINGS = 200_000
/** Real milliseconds of computing that a timer waits, beyond its delay, before it fires anyway. */
const PATIENCE = 1000

/**
 * Replaces this thread's timers and clocks. Time stands still while there is work to do, and
 * jumps to the next timer when there is none. While sockets or files are pending it follows the
 * time really spent waiting, so a timeout does not beat a request just by being virtual.
 */
export const installVirtualTime = (onEnd: (stuck: string | undefined) => void): void => {
  const real = { setInterval, setImmediate, Date, now: performance.now.bind(performance) }
  const epoch = Date.now()
  const pending = new Map<number, Timer>()
  let elapsed = 0
  let nextId = 1
  let firings = 0
  let reads = 0

  const mark = () => ({ at: real.now(), idle: performance.eventLoopUtilization().idle })
  let since = mark()

  // A loop that spins until the clock moves must see it move.
  const now = (): number => (++reads > 1_000_000 && reads % 1000 === 0 ? ++elapsed : elapsed)

  const start =
    (repeats: boolean) =>
    (callback: (...args: Array<unknown>) => void, millis = 0, ...args: Array<unknown>) => {
      const delay = millis >= 1 && millis <= FOREVER ? Math.trunc(millis) : 1
      const fire = () => callback(...args)
      const timer: Timer = { due: elapsed + delay, delay, repeats, fire, keepsAlive: true }
      const id = nextId++
      if (pending.size === 0) since = mark()
      pending.set(id, timer)
      const changing = (change: () => unknown) => () => (change(), handle)
      const handle: object = {
        ref: changing(() => (timer.keepsAlive = true)),
        unref: changing(() => (timer.keepsAlive = false)),
        refresh: changing(() => pending.set(id, Object.assign(timer, { due: elapsed + delay }))),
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
    elapsed = Math.max(elapsed, timer.due)
    reads = 0
    since = mark()
    pending.delete(id)
    if (timer.repeats) pending.set(id, Object.assign(timer, { due: elapsed + timer.delay }))
    timer.fire()
  }

  process.on("beforeExit", () => {
    if (!pending.values().some((timer) => timer.keepsAlive)) return onEnd(undefined)
    const next = earliest()
    if (next) real.setImmediate(fire, next)
    else onEnd("it waits for something that never happens")
  })
  const followRealTime = (): void => {
    const next = earliest()
    if (!next) return
    const wait = next[1].due - elapsed
    const { at, idle } = mark()
    if (idle - since.idle >= wait || at - since.at >= wait + PATIENCE) fire(next)
  }
  real.setInterval(followRealTime, 2).unref()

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
  const wallClock = () => epoch + now()
  const VirtualDate = new Proxy(real.Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [wallClock()], newTarget)
  })
  real.Date.now = wallClock
  real.Date.prototype.constructor = VirtualDate
  Object.assign(globalThis, replacements, { Date: VirtualDate })
  Object.assign(timers, replacements)
  Object.assign(timerPromises, { setTimeout: sleep })
  performance.now = now
  process.hrtime.bigint = () => BigInt(now()) * 1_000_000n
  syncBuiltinESMExports()
}
