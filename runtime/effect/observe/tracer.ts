// Tangled from content/book/effect/observability/tracers.mdx (66a56c02)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Option } from "../../data/option/option.ts"
import type { Context } from "../../fiber/context.ts"
import { type Exit, unit } from "../../fiber/exit.ts"
import type { RuntimeFiber } from "../../fiber/fiber-type.ts"
import { withFiber } from "../../fiber/instruction.ts"
import type { Local } from "../../fiber/locals.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { Scope } from "../../fiber/scope.ts"
import { GenericTag, Tag } from "../../fiber/tag.ts"
import { scopedDiscard } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { locallyScoped } from "../locally.ts"
import type { AnySpan, Span, SpanKind, SpanLink, SpanOptions, SpanStatus } from "./span.ts"

const randomHex = (length: number): string =>
  Array.from({ length }, () => Math.floor(Math.random() * 16).toString(16)).join("")

class MemorySpan implements Span {
  readonly _tag = "Span"
  readonly name: string
  readonly parent: Option<AnySpan>
  readonly context: Context<never>
  readonly kind: SpanKind
  readonly sampled: boolean
  readonly attributes: Map<string, unknown> = new Map()
  readonly events: Array<[name: string, time: bigint, attributes: Record<string, unknown>]> = []
  links: ReadonlyArray<SpanLink>
  status: SpanStatus
  /** The first span of the trace that this process knows. */
  readonly #root: AnySpan
  #spanId: string | undefined
  #traceId: string | undefined

  constructor(
    name: string,
    parent: Option<AnySpan>,
    context: Context<never>,
    links: ReadonlyArray<SpanLink>,
    startTime: bigint,
    kind: SpanKind
  ) {
    const above = parent._tag === "Some" ? parent.value : undefined
    this.name = name
    this.parent = parent
    this.context = context
    this.kind = kind
    this.sampled = above?.sampled ?? true
    this.links = links
    this.status = { _tag: "Started", startTime }
    this.#root = above instanceof MemorySpan ? above.#root : (above ?? this)
  }

  get spanId(): string {
    return (this.#spanId ??= randomHex(16))
  }

  get traceId(): string {
    return this.#root === this ? (this.#traceId ??= randomHex(32)) : this.#root.traceId
  }

  end(endTime: bigint, exit: Exit<unknown, unknown>): void {
    this.status = { _tag: "Ended", endTime, exit, startTime: this.status.startTime }
  }

  attribute(key: string, value: unknown): void {
    this.attributes.set(key, value)
  }

  event(name: string, startTime: bigint, attributes: Record<string, unknown> = {}): void {
    this.events.push([name, startTime, attributes])
  }

  addLinks(links: ReadonlyArray<SpanLink>): void {
    this.links = [...this.links, ...links]
  }
}

/** Makes spans. */
export interface Tracer {
  readonly "~tracer": true
  span(
    name: string,
    parent: Option<AnySpan>,
    context: Context<never>,
    links: ReadonlyArray<SpanLink>,
    startTime: bigint,
    kind: SpanKind,
    options?: SpanOptions
  ): Span
  /** Accepted for compatibility, and never called. */
  context<X>(f: () => X, fiber: RuntimeFiber<any, any>): X
}

/** A tag for passing a tracer as an ordinary service. It does not change the fiber's. */
export const Tracer: Tag<Tracer, Tracer> = GenericTag("effect/Tracer")

/** A tracer with the given methods. */
export const make = (options: Omit<Tracer, "~tracer">): Tracer => options as Tracer

const memoryTracer: Tracer = make({
  span: (name, parent, context, links, startTime, kind) =>
    new MemorySpan(name, parent, context, links, startTime, kind),
  context: (f) => f()
})

/** The id of a span that was started while tracing was off. */
export const UNTRACED = "noop"

const ignore = (): void => {}

export const silentTracer: Tracer = make({
  span: (name, parent, context, _links, _startTime, kind) => ({
    _tag: "Span",
    name,
    parent,
    context,
    kind,
    spanId: UNTRACED,
    traceId: UNTRACED,
    sampled: false,
    status: { _tag: "Ended", startTime: 0n, endTime: 0n, exit: unit },
    attributes: new Map(),
    links: [],
    end: ignore,
    attribute: ignore,
    event: ignore,
    addLinks: ignore
  }),
  context: (f) => f()
})

export const currentTracer: Local<Tracer> = { initial: memoryTracer }

export const tracerEnabled: Local<boolean> = { initial: true }

export const tracerTiming: Local<boolean> = { initial: true }

/** Runs the effect that `f` makes from the fiber's tracer. */
export const tracerWith = <A, E, R>(f: (tracer: Tracer) => Effect<A, E, R>): Effect<A, E, R> =>
  withFiber((fiber) => f(fiber.getFiberRef(currentTracer)))

/** Runs `self` with `tracer` making its spans. */
export const withTracer: {
  (tracer: Tracer): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, tracer: Tracer): Effect<A, E, R>
} = dual(2, (self: AnyEffect, tracer: Tracer) => updateLocal(self, currentTracer, () => tracer))

/** Makes `tracer` the fiber's tracer until the scope closes. */
export const withTracerScoped = (tracer: Tracer): Effect<void, never, Scope> =>
  locallyScoped(currentTracer, tracer)

/** Runs `self` with its spans reaching the tracer, or kept from it. */
export const withTracerEnabled: {
  (enabled: boolean): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, enabled: boolean): Effect<A, E, R>
} = dual(2, (self: AnyEffect, enabled: boolean) => updateLocal(self, tracerEnabled, () => enabled))

/** Runs `self` with its spans timed, or with every time zero, which saves reading the clock. */
export const withTracerTiming: typeof withTracerEnabled = dual(
  2,
  (self: AnyEffect, enabled: boolean) => updateLocal(self, tracerTiming, () => enabled)
)

/** A layer that replaces the tracer. */
export const setTracer = (tracer: Tracer): Layer<never> => scopedDiscard(withTracerScoped(tracer))
