// Tangled from content/book/stream/concurrency.mdx (34d39358)
import { Line } from "../concurrency/line.ts"
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { isInterruptedOnly } from "../fiber/cause-queries.ts"
import { type Exit, succeed, unit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap } from "../fiber/instruction.ts"
import { eachBatch, eachValue } from "./consume.ts"
import { withCrew } from "./crew.ts"
import { Mailbox, Parcel } from "./mailbox.ts"
import { type Region, withRegion } from "./region.ts"
import { Signal } from "./signal.ts"
import { type AnyStream, type Built, open, type Pull } from "./stream.ts"

export const mapInParallel = <A, B>(
  self: AnyStream<A>,
  f: (value: A) => Effect<B, any, any>,
  limit: number,
  ordered: boolean
): Built<B> =>
  withCrew((crew) => {
    const results = new Line<Parcel<B>>()
    const vacancy = new Signal()
    let active = 0
    let held = 0
    let ending: Pull<B> | undefined
    const hasRoom = (): boolean => active < limit && held <= limit
    const stop = (failure: Exit<unknown, unknown>): void => {
      ending = failure as Pull<B>
      crew.halt()
    }
    const launch = (value: A): Effect<void> => {
      const parcel = new Parcel<B>(undefined)
      const effect = f(value)
      active++
      held++
      if (ordered) results.push(parcel)
      crew.start(effect, (exit) => {
        if (exit._tag === "Success") {
          parcel.batch = [exit.value]
          if (!ordered) results.push(parcel)
        } else if (ordered || !isInterruptedOnly(exit.cause)) return stop(exit)
        else held--
        active--
        if (hasRoom()) vacancy.notify()
      })
      return unit
    }
    const admit = (value: A): AnyEffect =>
      hasRoom() ? launch(value) : vacancy.until(() => (hasRoom() ? launch(value) : undefined))
    crew.fork(eachValue(open(self, crew.region), admit), (exit) => {
      if (exit._tag === "Failure" && !ordered) stop(exit)
      else ending = exit as Pull<B>
    })
    return crew.changed.until(() => {
      const { first } = results
      if (first?.batch === undefined) return held === 0 || crew.halted ? ending : undefined
      first.leave()
      held--
      if (hasRoom()) vacancy.notify()
      return succeed(first.batch)
    })
  })

const pour = <A>(self: AnyStream<A>, region: Region, mailbox: Mailbox<A>): Effect<void> =>
  eachBatch(open(self, region), (batch) => mailbox.put(batch))

export const flatMapInParallel = <A, B>(
  self: AnyStream<A>,
  f: (value: A) => AnyStream<B>,
  limit: number,
  bufferSize: number | undefined,
  switching: boolean
): Built<B> =>
  withCrew((crew) => {
    const mailbox = new Mailbox<B>(bufferSize)
    const active = new Set<{ fiber?: FiberRuntime; replaced?: true }>()
    const finish = (exit: Exit<unknown, unknown>): void => {
      mailbox.end(exit)
      crew.halt()
    }
    const launch = (value: A): Effect<void> => {
      const inner: { fiber?: FiberRuntime; replaced?: true } = {}
      active.add(inner)
      inner.fiber = crew.start(
        withRegion((region) => pour(f(value), region, mailbox)),
        (exit) => {
          active.delete(inner)
          if (exit._tag === "Success" || isInterruptedOnly(exit.cause)) return
          if (!inner.replaced || exit.cause.reasons.some(({ _tag }) => _tag === "Die")) finish(exit)
        }
      )
      return unit
    }
    const admit = (value: A): AnyEffect => {
      if (active.size < limit) return launch(value)
      if (switching) {
        const [oldest] = active
        oldest.replaced = true
        crew.dismiss(oldest.fiber!)
      }
      return crew.changed.until(() => (active.size < limit ? launch(value) : undefined))
    }
    const idle = crew.changed.until(() => (active.size === 0 ? unit : undefined))
    crew.fork(
      flatMap(eachValue(open(self, crew.region), admit), () => idle),
      finish
    )
    return mailbox.pull
  })

export const mergeTwo = <A>(
  sides: readonly [AnyStream<A>, AnyStream<A>],
  isEnough: (leftEnded: boolean, rightEnded: boolean) => boolean
): Built<A> =>
  withCrew((crew) => {
    const mailbox = new Mailbox<A>(1)
    const ended = [false, false]
    sides.forEach((side, index) =>
      crew.fork(pour(side, crew.region.child(), mailbox), (exit) => {
        ended[index] = true
        if (exit._tag === "Success" && !isEnough(ended[0], ended[1])) return
        mailbox.end(exit)
        crew.halt()
      })
    )
    return mailbox.pull
  })
