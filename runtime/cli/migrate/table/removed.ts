// Tangled from content/book/cli/migrate/table-removed.mdx (6e1652c3)
import { type Change, removed } from "./change.ts"

const EFFECTS: Readonly<Record<string, string>> = {
  Cause: `ExceededCapacityException InterruptedException RuntimeException YieldableError andThen as
    contains dieOption failureOrCause filter find flatMap flatten flipCauseOption
    interruptOption isExceededCapacityException isInterruptedException isRuntimeException
    keepDefects linearize originalError reduce reduceWithContext size squashWith
    stripFailures stripSomeDefects`,
  Context: `isTag unsafeMake`,
  Effect: `acquireReleaseInterruptible allSuccesses allWith allowInterrupt ap asSomeError
    asyncEffect bindAll blocked cacheRequestResult checkInterruptible clock
    configProviderWith console consoleWith contextWithEffect currentPropagatedSpan custom
    daemonChildren descriptor descriptorWith diffFiberRefs disconnect dropUntil dropWhile
    ensureErrorType ensureRequirementsType ensureSuccessType ensuringChild ensuringChildren
    every exists fiberIdWith filterEffectOrElse filterEffectOrFail finalizersMask flipWith
    fromFiber fromFiberEffect functionWithSpan getFiberRefs getRuntimeFlags inheritFiberRefs
    interruptWith intoDeferred labelMetrics labelMetricsScoped liftPredicate linkSpanCurrent
    locallyScoped locallyScopedWith locallyWith logAnnotations mapAccum mapErrorCause
    mapInputContext mergeAll metricLabels negate none optionFromOptional parallelFinalizers
    patchFiberRefs patchRuntimeFlags raceWith random randomWith reduceEffect reduceRight
    reduceWhile runRequestBlock scheduleForked scopeWith sequentialFinalizers
    serviceConstants serviceFunction serviceFunctionEffect serviceFunctions serviceMembers
    serviceOptional setFiberRefs step summarized supervised tagMetrics tagMetricsScoped
    takeUntil takeWhile timedWith tracerWith transplant transposeMapOption updateFiberRefs
    using validateWith whenFiberRef whenLogLevel whenRef withClockScoped
    withConfigProviderScoped withConsoleScoped withEarlyRelease withFiberRuntime
    withMaxOpsBeforeYield withMetric withRandomFixed withRandomScoped withRequestBatching
    withRequestCache withRequestCaching withRuntimeFlagsPatch withRuntimeFlagsPatchScoped
    withScheduler withSchedulingPriority withTracerScoped withUnhandledErrorLogLevel`,
  Exit: `all as exists flatMap flatMapEffect flatten forEachEffect fromEither fromOption getOrElse
    mapErrorCause matchEffect zip zipLeft zipPar zipParLeft zipParRight zipRight zipWith`,
  Fiber: `Order all children done dump dumpAll fail failCause fromEffect getCurrentFiber id
    inheritAll interruptAsFork interruptFork interrupted isRuntimeFiber map mapEffect
    mapFiber match never orElse orElseEither poll pretty roots scoped status succeed
    unsafeRoots void zip zipLeft zipRight zipWith`,
  Layer: `annotateLogs annotateSpans context die dieSync discard ensureErrorType
    ensureRequirementsType ensureSuccessType extendScope fail failCause failCauseSync
    failSync fiberRefLocallyScopedWith flatten function isFresh locally locallyEffect
    locallyScoped locallyWith map mapError match matchCause memoize orElse passthrough
    project retry scope service setClock setRandom setRequestBatching setRequestCache
    setRequestCaching setScheduler setTracer setTracerEnabled setTracerTiming
    setUnhandledErrorLogLevel setVersionMismatchErrorLogLevel toRuntime toRuntimeWithMemoMap
    zipWith`,
  Runtime: `defaultRuntimeFlags deleteFiberRef disableRuntimeFlag enableRuntimeFlag
    isAsyncFiberException make provideService runCallback setFiberRef updateContext
    updateFiberRefs updateRuntimeFlags`
}

const SCHEMAS: Readonly<Record<string, string>> = {
  Arbitrary: `getDescription makeArrayConstraints makeBigIntConstraints makeDateConstraints makeLazy
    makeNumberConstraints makeStringConstraints`,
  Schema: `ArrayFormatterIssue BigDecimalFromNumber BigDecimalFromSelf BooleanFromString
    BooleanFromUnknown CauseFromSelf DateTimeUtcFromNumber DateTimeUtcFromSelf
    DateTimeZonedFromSelf FiberIdFromSelf FromPropertySignature List ListFromSelf Map
    MapFromRecord MapFromSelf NegativeBigDecimalFromSelf NegativeBigInt NonEmptyChunk
    NonEmptyChunkFromSelf NonNegativeBigDecimalFromSelf NonNegativeBigInt
    NonPositiveBigDecimalFromSelf NonPositiveBigInt PositiveBigDecimalFromSelf PositiveBigInt
    PropertySignatureDeclaration PropertySignatureTransformation Set SetFromSelf SortedSet
    SortedSetFromSelf TaggedRequest TimeZoneFromSelf TimeZoneNamedFromSelf
    TimeZoneOffsetFromSelf ToPropertySignature TypeId Uint8ArrayFromSelf asSerializable
    asSerializableWithResult asWithResult betweenBigDecimal clampBigDecimal deserialize
    deserializeExit deserializeFailure deserializeSuccess exitSchema failureSchema format
    getClassTag getNumberIndexedAccess greaterThanBigDecimal greaterThanOrEqualToBigDecimal
    head headNonEmpty headOrElse isPropertySignature lessThanBigDecimal
    lessThanOrEqualToBigDecimal makePropertySignature negativeBigDecimal
    nonNegativeBigDecimal nonPositiveBigDecimal positiveBigDecimal serializableSchema
    serialize serializeExit serializeFailure serializeSuccess successSchema
    symbolSerializable symbolWithResult transformLiteral transformLiterals`,
  SchemaAST: `BrandAnnotationId DefaultAnnotationId DescriptionAnnotationId DocumentationAnnotationId
    Enums ExamplesAnnotationId FinalTransformation IdentifierAnnotationId
    JSONSchemaAnnotationId MessageAnnotationId OptionalType PropertySignatureTransformation
    Refinement SchemaIdAnnotationId TemplateLiteralSpan TitleAnnotationId Transformation
    TupleType Type TypeLiteral TypeLiteralTransformation annotations anyKeyword bigIntKeyword
    booleanKeyword composeTransformation encodedBoundAST getAnnotation getBrandAnnotation
    getDefaultAnnotation getDescriptionAnnotation getDocumentationAnnotation
    getExamplesAnnotation getIdentifierAnnotation getJSONSchemaAnnotation
    getMessageAnnotation getPropertySignatures getSchemaIdAnnotation getTemplateLiteralRegExp
    getTitleAnnotation isBooleanKeyword isNumberKeyword isRefinement isStringKeyword
    isTransformation isTupleType isUndefinedKeyword keyof neverKeyword numberKeyword omit
    partial pick required stringKeyword symbolKeyword undefinedKeyword unknownKeyword
    voidKeyword`
}

const STREAMS: Readonly<Record<string, string>> = {
  Schedule: `CurrentIterationMetadata addDelayEffect andThenEither as asVoid bothInOut check
    checkEffect collectAllInputs collectAllOutputs collectUntil collectUntilEffect
    collectWhile collectWhileEffect compose count dayOfMonth dayOfWeek delayed delayedEffect
    delayedSchedule delays driver either eitherWith elapsed ensuring fromDelay fromDelays
    fromFunction hourOfDay intersectWith jitteredWith linear makeWithState mapBoth
    mapBothEffect mapEffect mapInput mapInputContext mapInputEffect minuteOfHour
    modifyDelayEffect onDecision provideContext provideService recurUntilEffect
    recurUntilOption recurUpTo recurWhileEffect reduce reduceEffect repeatForever repetitions
    resetAfter resetWhen run secondOfMinute stop succeed sync unfold unionWith untilInput
    untilInputEffect untilOutput untilOutputEffect whileInputEffect whileOutputEffect zipLeft
    zipRight zipWith`,
  Sink: `collectAllFrom collectAllToMap collectAllToMapN collectAllToSet collectAllToSetN
    collectAllUntil collectAllUntilEffect collectAllWhileEffect collectAllWhileWith
    collectLeftover context contextWith contextWithEffect contextWithSink dieMessage dieSync
    dimap dimapChunks dimapChunksEffect dimapEffect drop dropUntil dropUntilEffect dropWhile
    dropWhileEffect ensuringWith filterInput filterInputEffect foldChunks foldChunksEffect
    foldEffect foldLeftChunks foldLeftChunksEffect foldLeftEffect foldSink foldUntilEffect
    foldWeighted foldWeightedDecompose foldWeightedDecomposeEffect foldWeightedEffect
    forEachChunk forEachChunkWhile fromPush leftover mapInputChunks mapInputChunksEffect
    mkString race raceBoth raceWith refineOrDie refineOrDieWith splitWhere unwrapScoped
    unwrapScopedWith zip zipLeft zipRight zipWith`,
  Stream: `accumulateChunks aggregateWithinEither asyncEffect branchAfter broadcastDynamic
    broadcastedQueues broadcastedQueuesDynamic bufferChunks chunksWith combineChunks
    concatAll context contextWith contextWithEffect contextWithStream crossLeft crossRight
    dieMessage dieSync distributedWith distributedWithDynamic ensuringWith execute
    filterMapWhile filterMapWhileEffect find findEffect flattenExitOption fromChunkPubSub
    fromChunkQueue fromEffectOption fromReadableStreamByob fromTPubSub fromTQueue haltAfter
    haltWhenDeferred identity interruptAfter interruptWhenDeferred mapChunksEffect
    mapConcatChunk mapConcatChunkEffect mapConcatEffect mapErrorCause mapInputContext
    mergeEither mergeWith mergeWithTag onDone orDieWith orElseEither orElseFail
    orElseIfEmptyChunk orElseIfEmptyStream paginateEffect partitionEither
    provideServiceStream provideSomeContext provideSomeLayer refineOrDie refineOrDieWith
    repeatEffectChunk repeatEffectChunkOption repeatEffectOption repeatEffectWithSchedule
    repeatEither repeatElementsWith repeatValue repeatWith runFoldScoped runFoldScopedEffect
    runFoldWhile runFoldWhileEffect runFoldWhileScoped runFoldWhileScopedEffect
    runForEachChunk runForEachChunkScoped runForEachScoped runForEachWhileScoped
    runIntoPubSubScoped runIntoQueueElementsScoped runIntoQueueScoped runScoped scanReduce
    scanReduceEffect scheduleWith scopedWith some someOrElse someOrFail splitOnChunk
    tapErrorCause toAsyncIterableRuntime toQueueOfElements toReadableStreamRuntime
    unwrapScopedWith void whenCase whenCaseEffect whenEffect zipAll zipAllLeft zipAllRight
    zipAllSortedByKey zipAllSortedByKeyLeft zipAllSortedByKeyRight zipAllSortedByKeyWith
    zipAllWith zipWithChunks`
}

const OTHERS: Readonly<Record<string, string>> = {
  Brand: `unbranded`,
  Cache: `makeCacheStats makeEntryStats`,
  Clock: `ClockTypeId make sleep`,
  Config: `branded chunk mapAttempt mapOrFail orElseIf primitive repeat suspend sync withDescription
    zip zipWith`,
  ConfigProvider: `fromFlat kebabCase lowerCase makeFlat mapInputPath snakeCase unnested upperCase within`,
  Console: `TypeId setConsole withConsole`,
  Deferred: `makeAs unsafeMake`,
  Duration: `matchWith unsafeFormatIso`,
  Equivalence: `all combineMany product productMany symbol`,
  Function: `isFunction unsafeCoerce`,
  Hash: `cached`,
  HashMap: `countBy keySet`,
  HashSet: `beginMutation endMutation flatMap forEach mutate partition toggle`,
  Inspectable: `formatDate formatPropertyKey formatUnknown isRedactable redact stringifyCircular
    symbolRedactable withRedactableContext`,
  LogLevel: `allLevels fromLiteral greaterThan greaterThanEqual lessThan lessThanEqual locally`,
  Logger: `addEffect addScoped filterLogLevel jsonLogger logfmtLogger mapInput mapInputOptions none
    prettyLogger prettyLoggerDefault replaceEffect replaceScoped simple structuredLogger
    succeed sync test withSpanAnnotations zip zipLeft zipRight`,
  Number: `negate`,
  Option: `ap mergeWith`,
  Order: `all combineMany product productMany`,
  Predicate: `all isReadonlyRecord isRecordOrArray product productMany tuple`,
  Queue: `backPressureStrategy capacity droppingStrategy isEmpty isShutdown slidingStrategy
    takeUpTo`,
  Random: `RandomTypeId fixed randomWith`,
  Record: `getEquivalence getLefts getRights modifyOption partitionMap replaceOption`,
  Struct: `entries`,
  Tracer: `tracerWith`,
  Tuple: `at getEquivalence getOrder mapBoth mapFirst mapSecond swap`
}

const MODULES = `ChildExecutorDecision ConfigProviderPathPatch DefaultServices Encoding FiberRefs
  FiberRefsPatch FiberStatus GlobalValue KeyedPool LogSpan Mailbox MergeDecision MergeState
  MergeStrategy MetricBoundaries MetricHook MetricKey MetricKeyType MetricLabel MetricPair
  MetricPolling MetricRegistry MetricState Micro ModuleVersion MutableQueue RateLimiter
  Readable RedBlackTree Reloadable RequestBlock RuntimeFlags RuntimeFlagsPatch
  ScheduleDecision ScheduleInterval ScheduleIntervals Secret SingleProducerAsyncInput
  SortedMap SortedSet StreamEmit StreamHaltStrategy Streamable Subscribable TArray
  TDeferred TPriorityQueue TPubSub TRandom TReentrantLock TSemaphore TSet TSubscriptionRef
  TestAnnotation TestAnnotationMap TestAnnotations TestConfig TestLive TestServices
  TestSized UpstreamPullRequest UpstreamPullStrategy`

const UNCHARTED = `BigDecimal BigInt Boolean Channel Cron DateTime Differ Effectable ExecutionPlan
  FiberMap FiberSet Graph HKT HashRing Iterable LayerMap Metric MutableHashMap
  MutableHashSet MutableList MutableRef NonEmptyIterable Ordering
  PartitionedSemaphore Pool PrimaryKey RcMap RcRef RegExp Request RequestResolver
  Resource Scheduler ScopedCache ScopedRef String Supervisor Symbol Take Trie
  Unify Utils`

export const REMOVED: ReadonlyArray<Change> = [
  ...Object.entries({ ...EFFECTS, ...SCHEMAS, ...STREAMS, ...OTHERS }).map(([module, names]) =>
    removed(module, names)
  ),
  {
    kind: "removed",
    names: MODULES.split(/\s+/),
    now: "Effect 4 has no module of this name.",
    forms: {}
  },
  {
    kind: "manual",
    names: UNCHARTED.split(/\s+/),
    now: "Effect 4 has this module, but the codemod has no rules for it. Check each use.",
    forms: {},
    survives: true,
    once: true
  }
]
