// Tangled from content/book/effect/time/retrying.mdx (6413ffa8)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../../core/effect-type.ts"
import { isEffect } from "../../core/yieldable.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import {
  type AnySchedule,
  decide,
  type Decision,
  isSchedule,
  type Schedule,
  startSchedule,
  type Step
} from "./machine.ts"

type Condition<In> = (input: In) => boolean | Effect<boolean, any, any>

export interface PolicyOptions<In> {
  while?: Condition<In> | undefined
  until?: Condition<In> | undefined
  times?: number | undefined
  schedule?: Schedule<any, In, any> | undefined
}

const ask = (
  condition: Condition<unknown> | undefined,
  input: unknown,
  absent: boolean
): AnyEffect => {
  const answer = condition ? condition(input) : absent
  return isEffect(answer) ? answer : succeed(answer)
}

export const startPolicy = (policy: AnySchedule | PolicyOptions<any>): Step<any, any, any> => {
  if (isSchedule(policy)) return startSchedule(policy as AnySchedule)
  const { schedule, times = Infinity, until, while: whilst } = policy as PolicyOptions<unknown>
  const step = schedule ? startSchedule(schedule) : (_: number, input: unknown) => decide(input, 0)
  let count = 0
  return (now, input) =>
    flatMap(step(now, input), ({ output, delay }) => {
      const conclude = (over: boolean): AnyEffect =>
        decide(output, !over && count++ < times ? delay : undefined)
      if (delay === undefined || !(whilst || until)) return conclude(false)
      return flatMap(ask(whilst, input, true), (holds) =>
        holds ? flatMap(ask(until, input, false), conclude) : conclude(true)
      )
    }) as Effect<Decision<unknown>>
}

type Answer<F> = F extends (...args: Array<any>) => infer X ? X : never
type Answers<O> =
  | (O extends { while: infer F } ? Answer<F> : never)
  | (O extends { until: infer F } ? Answer<F> : never)

export type PolicyError<O> = ErrorOf<Answers<O>>

export type PolicyContext<O> =
  | ContextOf<Answers<O>>
  | (O extends { schedule: Schedule<infer _O, infer _I, infer R> } ? R : never)
