// Tangled from content/book/stream/sequencing.mdx (a4d1742d)
import type { Effect } from "../core/effect-type.ts"
import { type Cause, sequential } from "../fiber/cause.ts"
import { die, type Exit, failCause, succeed, unit } from "../fiber/exit.ts"
import { setMask } from "../fiber/frames.ts"
import { flatMap, map, matchCauseEffect, suspend, withFiber } from "../fiber/instruction.ts"
import { Region } from "./region.ts"
import { type AnyStream, type Batch, type Built, done, open, type Pull } from "./stream.ts"
import { Recipe, single, Values } from "./stream.ts"

const CHAIN = 0
const RECOVER = 1
const BIND = 2
const DEFER = 3

/** The operands' types depend on `kind`. The constructors below are what keeps them right. */
class Node extends Recipe<any> {
  declare readonly kind: number
  declare readonly first: any
  declare readonly second: any

  constructor(kind: number, first: unknown, second: unknown) {
    super()
    this.kind = kind
    this.first = first
    this.second = second
  }

  $open(region: Region): Pull {
    return new Sequencer(this, region).pull
  }
}

export const chain = <A, B>(first: AnyStream<A>, second: AnyStream<B>): Built<A | B> =>
  new Node(CHAIN, first, second)

export const bind = <A, B>(self: AnyStream<A>, next: (value: A) => AnyStream<B>): Built<B> =>
  new Node(BIND, self, next)

export const defer = <A>(build: () => AnyStream<A>): Built<A> => new Node(DEFER, build, undefined)

/** If `self` fails, releases its resources and goes on with the stream that `handle` makes. */
export const recover = <A, B>(
  self: AnyStream<A>,
  handle: (cause: Cause<any>) => AnyStream<B>
): Built<A | B> => new Node(RECOVER, self, handle)

class Reader {
  declare readonly next: ((value: unknown) => AnyStream) | undefined
  declare readonly region: Region | undefined
  declare readonly givesOne: boolean
  /** Absent when `batch` is known to be the last. */
  declare pull: Pull | undefined
  declare batch: Batch<unknown>
  declare index: number

  constructor(source: AnyStream, next: Reader["next"]) {
    this.next = next
    this.givesOne = !(source instanceof Recipe) || source.givesOne === true
    this.region = this.pull = undefined
    this.batch = source instanceof Values ? source.values : nothing
    this.index = 0
    if (!(source instanceof Recipe)) this.pull = map(source as Effect<unknown>, single)
    else if (!(source instanceof Values)) this.pull = open(source, (this.region = new Region()))
  }
}

const nothing: Batch<never> = []

/** Whether a frame has no values left to give. */
const isSpent = (frame: Node | Reader): boolean =>
  frame instanceof Node ? frame.kind === RECOVER : !frame.pull && frame.index === frame.batch.length

/** A throw becomes a stream that dies, so that it meets the same handlers as any failure. */
const attempt = <X>(build: (input: X) => AnyStream, input: X): AnyStream => {
  try {
    return build(input)
  } catch (defect) {
    return die(defect)
  }
}

class Sequencer {
  private readonly stack: Array<Node | Reader>
  readonly pull: Pull = suspend(() => this.step())

  constructor(root: Node, region: Region) {
    this.stack = [new Node(CHAIN, undefined, root)]
    region.add((exit) => this.unwind(0, exit))
  }

  private step(): Pull {
    const { stack } = this
    // Empty streams take no instruction, so a long run of them returns to the run loop now and then.
    for (let turns = 0; turns < 32; turns++) {
      if (stack.length === 0) return done
      const top = stack[stack.length - 1]
      let ready: Pull | undefined
      if (top instanceof Node) {
        stack.pop()
        if (top.kind === CHAIN) ready = this.enter(top.second)
      } else if (top.index < top.batch.length) {
        const value = top.batch[top.index++]
        if (top.region === undefined && isSpent(top)) stack.pop()
        ready = this.enter(attempt(top.next!, value))
      } else if (top.pull !== undefined) return matchCauseEffect(top.pull, this)
      else if (top.region !== undefined) return this.retire()
      else stack.pop()
      if (ready !== undefined) return ready
    }
    return this.pull
  }

  /** Descends to the first thing to read, and returns its batch if that is already at hand. */
  private enter(stream: AnyStream): Pull | undefined {
    while (stream instanceof Node) {
      const node: Node = stream
      if (node.kind === BIND) return void this.stack.push(new Reader(node.first, node.second))
      if (node.kind !== DEFER) this.stack.push(node)
      stream = node.kind === DEFER ? attempt(node.first, undefined) : node.first
    }
    if (stream instanceof Values)
      return stream.values.length > 0 ? succeed(stream.values) : undefined
    this.stack.push(new Reader(stream, undefined))
  }

  onSuccess(batch: Batch<unknown> | undefined): Pull {
    const reader = this.stack[this.stack.length - 1] as Reader
    if (batch === undefined || reader.givesOne) reader.pull = undefined
    if (batch === undefined) return this.retire()
    if (reader.next === undefined) return succeed(batch)
    reader.batch = batch
    reader.index = 0
    return this.step()
  }

  onFailure(cause: Cause<unknown>): Pull {
    let depth = this.stack.length
    while (depth > 0 && (this.stack[depth - 1] as Node).kind !== RECOVER) depth--
    const failure = failCause(cause)
    if (depth === 0) return failure
    const resume = (cause: Cause<unknown>): Pull => {
      const { second: handle } = this.stack.pop() as Node
      return this.enter(attempt(handle, cause)) ?? this.pull
    }
    return matchCauseEffect(this.unwind(depth, failure), {
      onSuccess: () => resume(cause),
      onFailure: (defect) => resume(sequential(cause, defect))
    })
  }

  /** Closes the spent frames on top of the stack, unless they are all that is left. */
  private retire(): Pull {
    let depth = this.stack.length
    while (depth > 0 && isSpent(this.stack[depth - 1])) depth--
    return depth === 0 ? done : flatMap(this.unwind(depth, unit), () => this.pull)
  }

  /** Drops the frames above `depth`, and closes their regions from the top down. */
  private unwind(depth: number, exit: Exit<unknown, unknown>): Effect<void> {
    return withFiber((fiber) => {
      setMask(fiber, false)
      const dropped = new Region()
      for (const frame of this.stack.splice(depth)) {
        if (frame instanceof Reader && frame.region) dropped.add(() => frame.region!.close(exit))
      }
      return dropped.close(exit)
    })
  }
}
