// Tangled from content/book/effect/observability/tracing.mdx (06e76615)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { NoSuchElementException } from "../../core/errors.ts"
import { dual } from "../../core/function.ts"
import { none, some } from "../../data/option/option.ts"
import type * as Cause from "../../fiber/cause.ts"
import { emptyContext, withService } from "../../fiber/context.ts"
import { type Exit, fail, failCause, succeed, unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { onLeave } from "../../fiber/frames.ts"
import { CATCH, flatMap, Instruction, ON_EXIT, withFiber } from "../../fiber/instruction.ts"
import type { Local } from "../../fiber/locals.ts"
import { updateContext, updateLocal } from "../../fiber/provide.ts"
import { callSite, type Site } from "../../fiber/site.ts"
import { addTrail } from "../../fiber/trail.ts"
import { nowNanos } from "../clock.ts"
import { type Annotate, annotator, recordOf } from "./annotate.ts"
import {
  type AnySpan,
  enclosingSpan,
  PARENT_SPAN_KEY,
  ParentSpan,
  type Span,
  type SpanOptions
} from "./span.ts"
import { currentTracer, silentTracer, tracerEnabled, tracerTiming, UNTRACED } from "./tracer.ts"

const spanAnnotations: Local<Record<string, unknown> | undefined> = { initial: undefined }

const setAll = (span: Span, values: Record<string, unknown> | undefined): void => {
  if (values) for (const [key, value] of Object.entries(values)) span.attribute(key, value)
}

/** The nearest span, from `span` outwards, that a tracer knows of. */
const traced = (span: AnySpan | undefined): AnySpan | undefined => {
  while (span?._tag === "Span" && !span.sampled && span.spanId === UNTRACED) {
    span = span.parent._tag === "Some" ? span.parent.value : undefined
  }
  return span
}

/** Starts a span that ends when the effect that the fiber runs next has. */
const openSpan = (
  fiber: FiberRuntime,
  name: string,
  options: SpanOptions | undefined,
  site?: Site | string
): Span => {
  const parent = options?.parent ?? (options?.root ? undefined : traced(enclosingSpan(fiber)))
  const tracer = fiber.getFiberRef(tracerEnabled) ? fiber.getFiberRef(currentTracer) : silentTracer
  const timed = fiber.getFiberRef(tracerTiming)
  const span = tracer.span(
    name,
    parent ? some(parent) : none(),
    options?.context ?? emptyContext,
    options?.links ?? [],
    timed ? nowNanos(fiber) : 0n,
    options?.kind ?? "internal",
    options
  )
  const end = (exit: Exit<unknown, unknown>): Effect<void> => {
    if (span.status._tag === "Started") span.end(timed ? nowNanos(fiber) : 0n, exit)
    return unit
  }
  markFailures(fiber, name, site)
  fiber.stack.push(new Instruction(ON_EXIT, undefined, end))
  setAll(span, fiber.getFiberRef(spanAnnotations))
  setAll(span, options?.attributes)
  return span
}

/** Adds a frame to the printed trace of whatever the fiber's next effect fails with. */
export const markFailures = (
  fiber: FiberRuntime,
  name: string,
  site: Site | string | undefined
): void => {
  const mark = (cause: Cause.Cause<unknown>): AnyEffect => failCause(addTrail(cause, name, site))
  fiber.stack.push(new Instruction(CATCH, undefined, mark))
}

/** Makes a new span enclose the effect that the fiber runs next. */
export const enterSpan = (
  fiber: FiberRuntime,
  name: string,
  options: SpanOptions | undefined,
  site: Site | string | undefined
): void => {
  const span = openSpan(fiber, name, options, site)
  const outer = fiber.context
  fiber.context = withService(outer, PARENT_SPAN_KEY, span)
  onLeave(fiber, () => (fiber.context = outer))
}

/** Records `self` as a span, which encloses the spans that it starts. */
export const withSpan: {
  (
    name: string,
    options?: SpanOptions | undefined
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, ParentSpan>>
  <A, E, R>(
    self: Effect<A, E, R>,
    name: string,
    options?: SpanOptions | undefined
  ): Effect<A, E, Exclude<R, ParentSpan>>
} = (...args: Array<any>): any => {
  const dataLast = typeof args[0] === "string"
  const [name, options] = (dataLast ? args : args.slice(1)) as [string, SpanOptions?]
  const capture = options?.captureStackTrace ?? true
  const site = capture === true ? callSite() : capture === false ? undefined : capture()
  const wrap = (self: AnyEffect): AnyEffect =>
    withFiber((fiber) => {
      enterSpan(fiber, name, options, site)
      return self
    })
  return dataLast ? wrap : wrap(args[0])
}

type UseSpan<A, E, R> = (span: Span) => Effect<A, E, R>

/** Records the effect that `use` makes as a span, which does not enclose other spans. */
export const useSpan: {
  <A, E, R>(name: string, use: UseSpan<A, E, R>): Effect<A, E, R>
  <A, E, R>(name: string, options: SpanOptions, use: UseSpan<A, E, R>): Effect<A, E, R>
} = (name: string, second: any, third?: UseSpan<any, any, any>) =>
  withFiber((fiber): AnyEffect => (third ?? second)(openSpan(fiber, name, third && second)))

/** Runs `self` with `span` as the parent of its spans. */
export const withParentSpan: {
  (span: AnySpan): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, ParentSpan>>
  <A, E, R>(self: Effect<A, E, R>, span: AnySpan): Effect<A, E, Exclude<R, ParentSpan>>
} = dual(2, (self: AnyEffect, span: AnySpan) =>
  updateContext(self, (context) => withService(context, PARENT_SPAN_KEY, span))
)

/** Gives the enclosing span, which may be another process's. Fails if there is none. */
export const currentParentSpan: Effect<AnySpan, NoSuchElementException> = withFiber(
  (fiber): Effect<AnySpan, NoSuchElementException> => {
    const span = enclosingSpan(fiber)
    return span ? succeed(span) : fail(new NoSuchElementException())
  }
)

/** Gives the enclosing span. Fails if there is none, or if it is another process's. */
export const currentSpan: Effect<Span, NoSuchElementException> = flatMap(
  currentParentSpan,
  (span): Effect<Span, NoSuchElementException> =>
    span._tag === "Span" ? succeed(span) : fail(new NoSuchElementException())
)

/** Sets attributes of the enclosing span, if there is one. */
export const annotateCurrentSpan: {
  (key: string, value: unknown): Effect<void>
  (values: Record<string, unknown>): Effect<void>
} = (first: string | Record<string, unknown>, value?: unknown) =>
  withFiber((fiber) => {
    const span = enclosingSpan(fiber)
    if (span?._tag === "Span") setAll(span, recordOf(first, value))
    return unit
  })

/** Sets attributes of every span that `self` starts. */
export const annotateSpans: Annotate = annotator((self, values) =>
  updateLocal(self, spanAnnotations, (outer) => ({ ...outer, ...values }))
)
