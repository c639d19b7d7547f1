/** Gets a subject ready, and returns the work to time. The work returns its result. */
export type Subject = () => Promise<() => unknown>

export interface Workload {
  /** What every subject's work must return. A wrong answer fails the benchmark. */
  readonly expected?: unknown
  /** Measure the heap that the work holds when it calls `sampleMemory`, instead of its time. */
  readonly memory?: true
  /** Makes the work's result the figure, in this unit. Such work checks itself. */
  readonly unit?: string
  /** The figure is the same on every run, so one is enough. */
  readonly exact?: true
  /** By name. `fiberbook` is ours, and the rest are its peers. */
  readonly subjects: Record<string, Subject>
}

/** Imports a library inside a subject, so that each process loads only the one it measures. */
export const load = (name: string): Promise<any> => import(name)

/** The same program on Fiberbook and on both releases of Effect. `isV4` picks the spelling. */
export const onEachEffect = (
  program: (library: any, isV4: boolean) => () => unknown
): Record<string, Subject> => ({
  fiberbook: async () => program(await load("fiberbook"), false),
  "effect 3.22.6": async () => program(await load("effect3"), false),
  "effect 4.2.1": async () => program(await load("effect4"), true)
})

/** The same measurement of each of the three packages, given the name to import it by. */
export const ofEachPackage = (measure: (name: string) => unknown): Record<string, Subject> => ({
  fiberbook: async () => () => measure("fiberbook"),
  "effect 3.22.6": async () => () => measure("effect3"),
  "effect 4.2.1": async () => () => measure("effect4")
})

export const median = (samples: Array<number>): number =>
  samples.toSorted((a, b) => a - b)[samples.length >> 1]

export const geometricMean = (samples: Array<number>): number =>
  Math.exp(samples.reduce((sum, sample) => sum + Math.log(sample), 0) / samples.length)

export const heap = { sampled: 0 }

/** Records the live heap, in bytes, after a full collection. */
export const sampleMemory = (): number => {
  globalThis.gc!()
  return (heap.sampled = process.memoryUsage().heapUsed)
}
