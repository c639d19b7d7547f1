// Tangled from content/book/schema/template-literals.mdx (cab66156)
export interface State {
  /** The characters that lead to `next[0]`, or `true` for any. Without it, nothing is read. */
  readonly reads?: string | true
  readonly marks?: true
  readonly next: Array<State>
  /** The last step in which a thread stood here. */
  seen: number
}

export const choice = (...next: Array<State>): State => ({ next, seen: 0 })
export const mark = (next: State): State => ({ marks: true, next: [next], seen: 0 })
const read = (reads: string | true, next: State): State => ({ reads, next: [next], seen: 0 })
const maybe = (reads: string, next: State): State => choice(read(reads, next), next)

export const text = (literal: string, next: State): State =>
  literal.split("").reduceRight((rest, unit) => read(unit, rest), next)

export const anyText = (next: State): State => {
  const loop = choice(next)
  loop.next.push(read(true, loop))
  return loop
}

const DIGITS = "0123456789"

const anyDigits = (next: State): State => {
  const loop = choice(next)
  loop.next.unshift(read(DIGITS, loop))
  return loop
}

export const numeral = (next: State): State => {
  const exponent = read("eE", maybe("+-", read(DIGITS, anyDigits(next))))
  return maybe("+-", anyDigits(maybe(".", read(DIGITS, anyDigits(choice(exponent, next))))))
}

type Marks = { readonly at: number; readonly before: Marks } | undefined
type Thread = readonly [State, Marks]

let step = 0

const enter = (state: State, marks: Marks, at: number, threads: Array<Thread>): void => {
  if (state.seen === step) return
  state.seen = step
  if (state.reads !== undefined || state.next.length === 0) threads.push([state, marks])
  else {
    const passed = state.marks ? { at, before: marks } : marks
    for (const next of state.next) enter(next, passed, at, threads)
  }
}

/** The positions of the marks on the preferred path that reads all of `input`, if there is one. */
export const run = (start: State, input: string): Array<number> | undefined => {
  let threads: Array<Thread> = []
  step++
  enter(start, undefined, 0, threads)
  for (let at = 0; at < input.length && threads.length > 0; at++) {
    const advanced: Array<Thread> = []
    step++
    for (const [{ reads, next }, marks] of threads) {
      if (reads === true || reads?.includes(input[at])) enter(next[0], marks, at + 1, advanced)
    }
    threads = advanced
  }
  const finished = threads.find(([state]) => state.next.length === 0)
  if (finished === undefined) return undefined
  const positions: Array<number> = []
  for (let marks = finished[1]; marks; marks = marks.before) positions.unshift(marks.at)
  return positions
}
