// Measures one subject of one workload, in a process of its own, and prints the figure.
import assert from "node:assert/strict"
import { heap, median, sampleMemory, type Workload } from "./workload.ts"

const WARM_UP_MILLIS = 400
const MEASURE_MILLIS = 800
const FEWEST_SAMPLES = 5

const [file, name, subject] = process.argv.slice(2)
const workload: Workload = (await import(file)).default[name]
const work = await workload.subjects[subject]()

const timeOnce = async (): Promise<number> => {
  const start = performance.now()
  const result = await work()
  const elapsed = performance.now() - start
  assert.deepEqual(result, workload.expected)
  return elapsed
}

const sampleFor = async (millis: number, fewest: number): Promise<Array<number>> => {
  const samples = []
  const end = performance.now() + millis
  while (samples.length < fewest || performance.now() < end) samples.push(await timeOnce())
  return samples
}

if (workload.unit) {
  console.log(await work())
} else if (workload.memory) {
  const before = sampleMemory()
  await timeOnce()
  console.log((heap.sampled - before) / 1e6)
} else {
  await sampleFor(WARM_UP_MILLIS, 2)
  console.log(median(await sampleFor(MEASURE_MILLIS, FEWEST_SAMPLES)))
}
