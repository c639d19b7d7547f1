// One subject of one workload, in a process of its own. It answers each message with a figure.
import assert from "node:assert/strict"
import { heap, median, sampleMemory, type Workload } from "./workload.ts"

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

const figureWithin = async (millis: number): Promise<unknown> => {
  if (workload.unit) return work()
  if (workload.memory) {
    const before = sampleMemory()
    await timeOnce()
    return (heap.sampled - before) / 1e6
  }
  const samples = []
  const end = performance.now() + millis
  do samples.push(await timeOnce())
  while (performance.now() < end)
  return median(samples)
}

process.on("message", async (millis: number) => process.send!(await figureWithin(millis)))
process.send!("ready")
