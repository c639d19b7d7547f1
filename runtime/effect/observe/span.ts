// Tangled from content/book/effect/observability/tracing.mdx (2b139fd9)
import type { LazyArg } from "../../core/function.ts"
import type { Option } from "../../data/option/option.ts"
import { type Context, emptyContext } from "../../fiber/context.ts"
import type { Exit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { GenericTag, Tag } from "../../fiber/tag.ts"

/** Whether a span has ended, and how. Times are nanoseconds since 1970. */
export type SpanStatus =
  | { _tag: "Started"; startTime: bigint }
  | { _tag: "Ended"; startTime: bigint; endTime: bigint; exit: Exit<unknown, unknown> }

/** The part that a span plays between services. */
export type SpanKind = "internal" | "server" | "client" | "producer" | "consumer"

interface SpanIdentity {
  readonly spanId: string
  readonly traceId: string
  readonly sampled: boolean
  readonly context: Context<never>
}

/** A span that belongs to another process, known only by its ids. */
export interface ExternalSpan extends SpanIdentity {
  readonly _tag: "ExternalSpan"
}

/** One timed step of a trace. */
export interface Span extends SpanIdentity {
  readonly _tag: "Span"
  readonly name: string
  readonly parent: Option<AnySpan>
  readonly status: SpanStatus
  readonly attributes: ReadonlyMap<string, unknown>
  readonly links: ReadonlyArray<SpanLink>
  readonly kind: SpanKind
  end(endTime: bigint, exit: Exit<unknown, unknown>): void
  attribute(key: string, value: unknown): void
  event(name: string, startTime: bigint, attributes?: Record<string, unknown>): void
  addLinks(links: ReadonlyArray<SpanLink>): void
}

/** A span of this process or of another. */
export type AnySpan = Span | ExternalSpan

/** A reference to a span that is related but is not the parent. */
export interface SpanLink {
  readonly _tag: "SpanLink"
  readonly span: AnySpan
  readonly attributes: Readonly<Record<string, unknown>>
}

/** How to start a span. */
export interface SpanOptions {
  readonly attributes?: Record<string, unknown> | undefined
  readonly links?: ReadonlyArray<SpanLink> | undefined
  readonly parent?: AnySpan | undefined
  /** Starts a new trace, whatever span encloses this one. */
  readonly root?: boolean | undefined
  readonly context?: Context<never> | undefined
  readonly kind?: SpanKind | undefined
  /** `false` saves the cost of finding the location that a failure prints for this span. */
  readonly captureStackTrace?: boolean | LazyArg<string | undefined> | undefined
}

/** The requirement for an enclosing span. */
export interface ParentSpan {
  readonly "~parentSpan": true
}

export const PARENT_SPAN_KEY = "effect/ParentSpan"

/** The tag of the enclosing span. */
export const ParentSpan: Tag<ParentSpan, AnySpan> = GenericTag(PARENT_SPAN_KEY)

export const enclosingSpan = (fiber: FiberRuntime): AnySpan | undefined =>
  fiber.context.unsafeMap.get(PARENT_SPAN_KEY)

/** The span with the given ids, to use as a parent or in a link. */
export const externalSpan = (options: {
  readonly spanId: string
  readonly traceId: string
  readonly sampled?: boolean | undefined
  readonly context?: Context<never> | undefined
}): ExternalSpan => ({
  _tag: "ExternalSpan",
  spanId: options.spanId,
  traceId: options.traceId,
  sampled: options.sampled ?? true,
  context: options.context ?? emptyContext
})
