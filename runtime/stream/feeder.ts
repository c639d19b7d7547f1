// Tangled from content/book/stream/crews.mdx (3622224d)
import { type Exit, failCause, succeed, unit } from "../fiber/exit.ts"
import { flatMap, matchCauseEffect, onExit } from "../fiber/instruction.ts"
import { eachBatch } from "./consume.ts"
import type { Crew } from "./crew.ts"
import type { Region } from "./region.ts"
import { Signal } from "./signal.ts"
import { type AnyStream, type Batch, done, open, type Pull } from "./stream.ts"

export type Outcome<A> = Exit<Batch<A> | undefined, any>

export class Feeder<A> {
  /** The source's pull, made safe to share, to interrupt and to run after the end. */
  readonly pull: Pull<A>
  private readonly crew: Crew
  private readonly demand = new Signal()
  private wanted = false
  private outcome: Outcome<A> | undefined = undefined

  constructor(crew: Crew, source: Pull<A>) {
    this.crew = crew
    this.pull = crew.changed.until(() => this.take())
    const asked = this.demand.until(() => (this.wanted ? unit : undefined))
    const keep = (batch: Batch<A>) => {
      this.wanted = false
      this.outcome = succeed(batch)
      crew.changed.notifyAll()
      return unit
    }
    const feed = eachBatch(
      flatMap(asked, () => source),
      keep
    )
    crew.fork(feed, (exit) => (this.outcome = exit as Outcome<A>))
  }

  /** The next outcome, if it is here. Otherwise asks for it, and `crew.changed` will tell. */
  peek(): Outcome<A> | undefined {
    if (this.outcome) return this.outcome
    if (this.crew.halted) return done
    this.wanted = true
    this.demand.notify()
  }

  /** `peek`, but a batch is given only once. */
  take(): Outcome<A> | undefined {
    const outcome = this.peek()
    if (outcome?._tag === "Success" && outcome.value) this.outcome = undefined
    return outcome
  }
}

/** `open`, for a stream whose resources should go as soon as it ends, before `parent` closes. */
export const openAlone = <A>(self: AnyStream<A>, parent: Region): Pull<A> => {
  const region = parent.child()
  const closing = (exit: Outcome<A>): Pull<A> => onExit(exit, () => region.close(exit))
  return matchCauseEffect(open(self, region), {
    onSuccess: (batch) => (batch ? succeed(batch) : closing(done)),
    onFailure: (cause) => closing(failCause(cause))
  })
}
