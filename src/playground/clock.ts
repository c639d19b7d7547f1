import { delayOf, FOREVER, PATIENCE, stopClocks } from "../literate/run/virtual-clock.ts"

interface Timer {
  readonly due: number
  /** The real time at which it was set. */
  readonly setAt: number
  readonly delay: number
  readonly repeats: boolean
  readonly fire: () => void
}

export interface Clock {
  /** The time that the program slept through without waiting. */
  skipped(): number
  /** Looks for work again, after something that the clock cannot see has happened. */
  wake(): void
}

/**
 * Takes over the worker's timers, which is how it knows that a program has nothing left to do.
 * With `skipWaits` it keeps the virtual time that the examples are verified on: time stands still
 * while there is work, and jumps to the next timer when there is none.
 */
export const installClock = (skipWaits: boolean, onIdle: () => void): Clock => {
  const real = {
    setTimeout: setTimeout.bind(globalThis),
    clearTimeout: clearTimeout.bind(globalThis),
    now: performance.now.bind(performance)
  }
  const timers = new Map<number, Timer>()
  const immediates = new Map<number, () => void>()
  let nextId = 1
  const virtual = skipWaits ? stopClocks() : undefined

  const { port1, port2 } = new MessageChannel()
  let isAwake = false
  let alarm: ReturnType<typeof setTimeout> | undefined
  const wake = (): void => {
    if (!isAwake) port2.postMessage(undefined)
    isAwake = true
  }

  const schedule = (id: number, timer: Omit<Timer, "due" | "setAt">): void => {
    timers.set(id, { ...timer, due: performance.now() + timer.delay, setAt: real.now() })
    wake()
  }

  // One callback to a task, so that promises settle between any two.
  port1.onmessage = () => {
    isAwake = false
    real.clearTimeout(alarm)
    let next: [number, Timer] | undefined
    for (const entry of timers) if (!next || entry[1].due < next[1].due) next = entry
    const [immediate] = immediates
    const lateBy = next ? real.now() - next[1].setAt - next[1].delay : -Infinity
    if (next && (skipWaits ? !immediate || lateBy >= PATIENCE : lateBy >= 0)) {
      const [id, timer] = next
      virtual?.advanceTo(timer.due)
      timers.delete(id)
      if (timer.repeats) schedule(id, timer)
      wake()
      timer.fire()
    } else if (immediate) {
      immediates.delete(immediate[0])
      wake()
      immediate[1]()
    } else if (next) alarm = real.setTimeout(wake, -lateBy)
    // A rejection that no one handles is reported in a later task, and must come first.
    else alarm = real.setTimeout(() => isAwake || onIdle(), 10)
  }

  type Callback = (...args: Array<unknown>) => void
  const start =
    (repeats: boolean) =>
    (callback: Callback, millis = 0, ...args: Array<unknown>): number => {
      const delay = delayOf(millis)
      if (!repeats || delay < FOREVER)
        schedule(nextId, { delay, repeats, fire: () => callback(...args) })
      return nextId++
    }
  const clear = (id: number): void => {
    timers.delete(id)
    immediates.delete(id)
    wake()
  }
  Object.assign(globalThis, {
    setTimeout: start(false),
    setInterval: start(true),
    setImmediate: (callback: Callback, ...args: Array<unknown>): number => {
      immediates.set(nextId, () => callback(...args))
      wake()
      return nextId++
    },
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear
  })

  return { skipped: () => virtual?.elapsed ?? 0, wake }
}
