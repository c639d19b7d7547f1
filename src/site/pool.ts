import { once } from "node:events"
import { availableParallelism } from "node:os"
import { Worker } from "node:worker_threads"
import { messageOf } from "../literate/fault.ts"
import { displayPath, inProject } from "../literate/project.ts"
import type { Task } from "./tasks.ts"

/** Each worker holds a type checker. More of them would buy time with too much memory. */
const MOST_WORKERS = 2
const HEAP_MEGABYTES = 1100

const NAMES = {
  reference: "the API reference",
  usage: "the examples of each export",
  peers: "the exports of the real releases"
}

const nameOf = (task: Task): string => {
  if (!("paths" in task)) return NAMES[task.kind]
  const [first, ...more] = task.paths
  const pages = displayPath(first) + (more.length > 0 ? ` and ${more.length} more` : "")
  return task.kind === "pages" ? pages : `the real releases' types for ${pages}`
}

/** Performs each round of tasks in fresh workers, which see the files as they are now. */
export const perform = async (rounds: ReadonlyArray<ReadonlyArray<Task>>): Promise<void> => {
  const total = rounds.flat().length
  let done = 0
  const work = async (queue: Array<Task>): Promise<void> => {
    const worker = new Worker(inProject("src/site/worker.ts"), {
      resourceLimits: {
        maxOldGenerationSizeMb: HEAP_MEGABYTES,
        maxYoungGenerationSizeMb: 96,
        stackSizeMb: 8
      }
    })
    let task: Task | undefined
    try {
      while ((task = queue.shift())) {
        worker.postMessage(task)
        await once(worker, "message")
        console.log(`[${++done}/${total}] ${nameOf(task)}`)
      }
    } catch (cause) {
      queue.length = 0
      throw new Error(`could not prepare ${nameOf(task!)}: ${messageOf(cause)}`, { cause })
    } finally {
      await worker.terminate()
    }
  }
  for (const round of rounds) {
    const queue = [...round]
    const count = Math.min(MOST_WORKERS, availableParallelism(), queue.length)
    await Promise.all(Array.from({ length: count }, () => work(queue)))
  }
}
