// Tangled from content/book/effect/observability/tracers.mdx (b3c34d5c)
export {
  type AnySpan,
  type ExternalSpan,
  externalSpan,
  ParentSpan,
  type Span,
  type SpanKind,
  type SpanLink,
  type SpanOptions,
  type SpanStatus
} from "./effect/observe/span.ts"
export { make, Tracer, tracerWith } from "./effect/observe/tracer.ts"
