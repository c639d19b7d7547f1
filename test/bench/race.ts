import { type ChildProcess, fork } from "node:child_process"
import { join } from "node:path"
import { geometricMean } from "./workload.ts"

const MEASURE = join(import.meta.dirname, "measure.ts")
const WARM_UP_MILLIS = 400
const TURN_MILLIS = 60
const TURNS = 12

const answerOf = (child: ChildProcess): Promise<number> =>
  new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`No figure from ${child.spawnargs.slice(-2).join(", ")}`))
    child.once("exit", fail).once("message", (figure: number) => {
      child.off("exit", fail)
      resolve(figure)
    })
  })

const ask = (child: ChildProcess, millis: number): Promise<number> => {
  child.send(millis)
  return answerOf(child)
}

/**
 * A figure for each subject, each from a new process. Only one works at a time. Timed subjects take
 * short turns, because a shared machine has slow spells of some seconds that must fall on all.
 */
export const race = async (
  file: string,
  name: string,
  subjects: Array<string>,
  isTimed: boolean
): Promise<Array<number>> => {
  const children: Array<ChildProcess> = []
  const round = async (millis: number) => {
    const figures = []
    for (const child of children) figures.push(await ask(child, millis))
    return figures
  }
  try {
    for (const subject of subjects) {
      children.push(fork(MEASURE, [file, name, subject], { execArgv: ["--expose-gc"] }))
      await answerOf(children.at(-1)!)
    }
    if (!isTimed) return await round(0)
    await round(WARM_UP_MILLIS)
    const turns: Array<Array<number>> = []
    while (turns.length < TURNS) turns.push(await round(TURN_MILLIS))
    return subjects.map((_, i) => geometricMean(turns.map((turn) => turn[i])))
  } finally {
    for (const child of children) child.kill()
  }
}
