// Tangled from content/book/stream/crews.mdx (a9f25622)
import { type Exit, succeed, unit } from "../fiber/exit.ts"
import { flatMap } from "../fiber/instruction.ts"
import { eachBatch } from "./consume.ts"
import type { Crew } from "./crew.ts"
import { Signal } from "./signal.ts"
import { type Batch, done, type Pull } from "./stream.ts"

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
