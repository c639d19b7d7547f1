// Tangled from content/book/stream/callbacks.mdx (d0e898c2)
import type { Effect } from "../core/effect-type.ts"
import { isEffect } from "../core/yieldable.ts"
import { map, sync } from "../fiber/instruction.ts"
import type { Scope } from "../fiber/scope.ts"
import { withCrew } from "./crew.ts"
import { type Emit, emitInto, type EmitOpsPush, pushBuffer } from "./emit.ts"
import { Mailbox, type Strategy } from "./mailbox.ts"
import { ensuring, unwrapScoped } from "./resources.ts"
import { defer } from "./sequencer.ts"
import { withServicesOf } from "./start.ts"
import { type AnyStream, fromPull, open, type Pull, type Stream } from "./stream.ts"

export type { Emit, EmitOpsPush }

type BufferSize =
  | number
  | "unbounded"
  | { readonly bufferSize?: number | undefined; readonly strategy?: Strategy | undefined }

const mailboxOf = <A>(size: BufferSize | undefined): Mailbox<A> =>
  typeof size === "object" ? new Mailbox(size.bufferSize, size.strategy) : new Mailbox(size)

const after = <A>(register: Effect<unknown, any, any>, pull: Pull<A>): AnyStream<A> =>
  unwrapScoped(map(register, () => fromPull(() => pull)))

/** A stream that `register` feeds. An effect that it returns is run when the stream ends. */
export const async = <A, E = never, R = never>(
  register: (emit: Emit<R, E, A, void>) => Effect<void, never, R> | void,
  bufferSize?: BufferSize
): Stream<A, E, R> =>
  withCrew((crew) => {
    const mailbox = mailboxOf<A>(bufferSize)
    const cleanup = register(emitInto(crew, mailbox))
    if (isEffect(cleanup)) crew.region.add(withServicesOf(crew, () => cleanup))
    return mailbox.pull
  })

/** `async` for a registration that is an effect, whose scope closes when the stream ends. */
export const asyncScoped = <A, E = never, R = never>(
  register: (emit: Emit<R, E, A, void>) => Effect<unknown, E, R | Scope>,
  bufferSize?: BufferSize
): Stream<A, E, Exclude<R, Scope>> =>
  withCrew((crew) => {
    const mailbox = mailboxOf<A>(bufferSize)
    return open(after(register(emitInto(crew, mailbox)), mailbox.pull), crew.region)
  })

/** `asyncScoped` for a source that cannot wait. By default its buffer has no limit. */
export const asyncPush = <A, E = never, R = never>(
  register: (emit: EmitOpsPush<E, A>) => Effect<unknown, E, R | Scope>,
  options?:
    | { readonly bufferSize: "unbounded" }
    | {
        readonly bufferSize?: number | undefined
        readonly strategy?: "dropping" | "sliding" | undefined
      }
): Stream<A, E, Exclude<R, Scope>> =>
  defer(() => {
    const strategy = options && "strategy" in options ? options.strategy : undefined
    const size = options?.bufferSize ?? (strategy ? undefined : "unbounded")
    const { emit, pull } = pushBuffer<A>(size, strategy === "sliding")
    return ensuring(after(register(emit), pull), sync(emit.end))
  })
