import type { Fault } from "../fault.ts"
import type { Example } from "../read/page.ts"
import type { Observation } from "../run/observe.ts"
import type { Claims, TypeClaim } from "./claims.ts"
import { linesOf, printedLines, samePrint } from "./compare.ts"
import type { Analysis, Hover } from "./twoslash.ts"

const faultAt = ({ origin }: Example, line: number, message: string): Fault => ({
  path: origin.path,
  line: origin.line + line,
  message
})

export const statesNothing = (example: Example, claims: Claims): boolean =>
  example.throws === undefined &&
  [claims.outputs, claims.values, claims.types, claims.errors].every((list) => list.length === 0)

export const hoverFor = (claim: TypeClaim, analysis: Analysis): Hover | undefined =>
  analysis.hovers.find(
    ({ line, character, length }) =>
      line === claim.line - 1 &&
      claim.character >= character &&
      claim.character < character + length
  )

export const judgeTypes = (example: Example, claims: Claims, analysis: Analysis): Array<Fault> => [
  ...claims.mistakes.map(({ line, message }) => faultAt(example, line, message)),
  ...analysis.errors
    .filter((error) => !claims.errors.some(({ code }) => code === error.code))
    .map(({ line, code, text }) => faultAt(example, line, `type error ${code}: ${text}`)),
  ...claims.errors
    .filter(({ code }) => !analysis.errors.some((error) => error.code === code))
    .map(({ line, code }) => faultAt(example, line, `expected type error ${code} did not occur`)),
  ...claims.types.flatMap((claim) => {
    const actual = hoverFor(claim, analysis)?.text
    if (actual === undefined) return [faultAt(example, claim.line, "`^?` points at no name")]
    if (claim.text.trim() === "" || samePrint(claim.text, actual)) return []
    return [faultAt(example, claim.line, `wrong type\nstated: ${claim.text}\nactual: ${actual}`)]
  })
]

const judgeOutput = (example: Example, claims: Claims, { prints }: Observation): Array<Fault> => {
  const stated = claims.outputs.flatMap((claim) =>
    linesOf(claim.text).map((text) => ({ text, line: claim.line }))
  )
  const printed = printedLines(prints.map((print) => print.text).join(""))
  const at = stated.findIndex(({ text }, index) => text !== printed[index])
  if (at >= 0) {
    const actual = printed[at] ?? "(nothing)"
    const message = `wrong output\nstated:  ${stated[at].text}\nprinted: ${actual}`
    return [faultAt(example, stated[at].line, message)]
  }
  if (printed.length === stated.length) return []
  let seen = ""
  const culprit = prints.find(({ text }) => printedLines((seen += text)).length > stated.length)!
  const extra = printed.slice(stated.length, stated.length + 20).join("\n")
  return [faultAt(example, culprit.line, `unstated output; add an Output comment for:\n${extra}`)]
}

export const holds = (text: string, { actual, expected }: Observation["values"][number]): boolean =>
  actual === expected || samePrint(text, actual)

const judgeValues = (example: Example, claims: Claims, { values }: Observation): Array<Fault> =>
  claims.values.flatMap(({ line, text }, index) => {
    const seen = values.filter((value) => value.claim === index)
    if (seen.length === 0) return [faultAt(example, line, "this `// =>` was never reached")]
    const wrong = seen.find((value) => !holds(text, value))
    if (!wrong) return []
    return [faultAt(example, line, `wrong value\nstated: ${text}\nactual: ${wrong.actual}`)]
  })

export const judgeRun = (example: Example, claims: Claims, seen: Observation): Array<Fault> => {
  const { thrown, stuck } = seen
  const { throws } = example
  if (stuck) return [{ ...stuck, message: `the example hangs: ${stuck.message}` }]
  if (thrown && (throws === undefined || !thrown.message.includes(throws))) {
    const lead = throws === undefined ? "threw" : `expected to throw "${throws}", but threw`
    const message = `${lead} ${thrown.message}${thrown.trace}`
    return [{ path: thrown.path, line: thrown.line, message }]
  }
  const silent = throws !== undefined && !thrown
  return [
    ...(silent ? [faultAt(example, example.included ? 0 : -1, `did not throw "${throws}"`)] : []),
    ...judgeOutput(example, claims, seen),
    ...judgeValues(example, claims, seen)
  ]
}
