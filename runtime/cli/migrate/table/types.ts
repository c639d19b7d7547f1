// Tangled from content/book/cli/migrate/table-types.mdx (c0da4b8e)
import { type Change, manual, removed, renamed, rewritten } from "./change.ts"

const MOVED: ReadonlyArray<Change> = [
  ...renamed("", {
    "Brand.Brand.Constructor": "Brand.Constructor",
    "Config.Config.Success": "Config.Success",
    "Config.Config.Wrap": "Config.Wrap",
    "Effect.Latch": "Latch.Latch",
    "Effect.Semaphore": "Semaphore.Semaphore",
    "Fiber.Fiber.Runtime": "Fiber.Fiber",
    "Fiber.RuntimeFiber": "Fiber.Fiber",
    "Layer.Layer.Any": "Layer.Any",
    "Layer.Layer.Context": "Layer.Services",
    "Layer.Layer.Error": "Layer.Error",
    "Layer.Layer.Success": "Layer.Success",
    "Schema.Schema.All": "Schema.Top",
    "Schema.Schema.Any": "Schema.Top",
    "Scope.CloseableScope": "Scope.Closeable",
    "Scope.Scope.Closeable": "Scope.Closeable",
    "Stream.Stream.Context": "Stream.Services",
    "Stream.Stream.Error": "Stream.Error",
    "Stream.Stream.Success": "Stream.Success"
  }),
  ...rewritten(
    { "Schedule.Schedule<$out, $input, $r>": "Schedule.Schedule<$out, $input, never, $r>" },
    { survives: true, quiet: true }
  ),
  ...manual("", {
    "Schema.Schema.AnyNoContext": "Write `Schema.Codec<any, any>`.",
    "Schema.Schema.Context": 'Index the schema by `"DecodingServices"` or `"EncodingServices"`.',
    "Runtime.Runtime":
      "Pass a context, and run with `Effect.runPromiseWith` or one of its relatives."
  })
]

const GONE: Readonly<Record<string, string>> = {
  Arbitrary: `ArbitraryAnnotation ArbitraryGenerationContext LazyArbitrary`,
  Brand: `Brand.BrandErrors Brand.RefinementError`,
  Cache: `CacheStats ConsumerCache EntryStats Lookup`,
  Cause: `CauseReducer Empty InvalidPubSubCapacityException Parallel PrettyError
    Sequential`,
  Clock: `CancelToken ClockScheduler Task`,
  Config: `Config.IsPlainObject Config.Primitive LiteralValue`,
  ConfigProvider: `ConfigProvider.Flat ConfigProvider.FromEnvConfig ConfigProvider.FromMapConfig
    ConfigProvider.KeyComponent ConfigProvider.KeyIndex ConfigProvider.KeyName
    ConfigProvider.Proto`,
  Console: `UnsafeConsole`,
  Context: `ReadonlyTag ReferenceClass TagClass TagClassShape ValidTagsById`,
  Data: `Case`,
  Effect: `Adapter All.ExtractMode Blocked Effect.AsEffect EffectGenerator
    FunctionWithSpanOptions Permit fn.Gen fn.NonGen`,
  Fiber: `Fiber.Descriptor Fiber.Dump`,
  Inspectable: `Redactable`,
  LogLevel: `Literal`,
  Logger: `Logger.Options`,
  ManagedRuntime: `ManagedRuntime.Context`,
  Queue: `BackingQueue BaseQueue Strategy`,
  Runtime: `AsyncFiberException Cancel FiberFailure FiberFailureId RunCallbackOptions
    RunForkOptions`,
  Schedule: `IterationMetadata ScheduleDriver`,
  Schema: `Annotable AnnotableClass AnnotableDeclare Annotations.Doc
    Annotations.GenericSchema Annotations.Schema Array$ BrandSchema CauseEncoded
    DurationEncoded EitherEncoded Element EnumsDefinition ExitEncoded FiberIdEncoded
    IndexSignature LeftEncoded Map$ OptionEncoded OptionalOptions ParseJsonOptions
    PropertySignature ReadonlyMap$ ReadonlySet$ Record$ RightEncoded Schema.AsSchema
    Schema.ToAsserts SchemaClass Serializable SerializableWithResult Set$ Simplify
    SimplifyMutable Struct.Constructor Struct.Context Struct.Field Struct.Key
    Struct.OptionalEncodedPropertySignature Struct.OptionalTypePropertySignature
    Struct.PropertySignatureWithDefault TaggedErrorClass TaggedRequestClass Tuple2
    TupleType TypeLiteral WithResult`,
  SchemaAST: `Annotated Annotations BatchingAnnotation BrandAnnotation Compiler
    ConcurrencyAnnotation DecodingFallbackAnnotation DefaultAnnotation
    DescriptionAnnotation DocumentationAnnotation EquivalenceAnnotation
    ExamplesAnnotation IdentifierAnnotation JSONSchemaAnnotation Match Members
    MessageAnnotation MissingMessageAnnotation Parameter ParseIssueTitleAnnotation
    SurrogateAnnotation TitleAnnotation TransformationKind TypeConstructorAnnotation`,
  Scope: `Scope.Finalizer`,
  Stream: `Stream.DynamicTuple Stream.DynamicTupleOf`,
  Types: `Ctor MatchRecord MergeRecord`
}

export const TYPES: ReadonlyArray<Change> = [
  ...MOVED,
  ...Object.entries(GONE).map(([module, names]) =>
    removed(module, names.replace(/\S+/g, `${module}.$&`))
  )
].map((change) => ({ ...change, types: true }))
