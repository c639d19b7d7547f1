// What virtual time means, for the examples' sandbox in Node and for the playground's worker.

/** Timers this long are only set to hold a process open. */
export const FOREVER = 2 ** 31 - 1

/** Real milliseconds of computing that a timer waits, beyond its delay, before it fires anyway. */
export const PATIENCE = 1000

/** The delay that a host makes of what `setTimeout` was given. */
export const delayOf = (millis: number): number =>
  millis >= 1 && millis <= FOREVER ? Math.trunc(millis) : 1

export interface VirtualClock {
  /** In milliseconds. Only the program's own readings count towards a spinning loop. */
  readonly elapsed: number
  advanceTo(time: number): void
  restart(): void
}

/** Makes `Date` and `performance.now` stand still, until the clock that is returned moves them. */
export const stopClocks = (): VirtualClock => {
  const epoch = Date.now()
  let reads = 0
  const clock = {
    elapsed: 0,
    advanceTo(time: number): void {
      clock.elapsed = Math.max(clock.elapsed, time)
      reads = 0
    },
    restart: () => void (clock.elapsed = reads = 0)
  }
  // A loop that spins until the clock moves must see it move.
  const now = (): number =>
    ++reads > 1_000_000 && reads % 1000 === 0 ? ++clock.elapsed : clock.elapsed

  performance.now = now
  Date.now = () => epoch + now()
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget)
  })
  return clock
}
