// Tangled from content/book/schema/parsing-containers.mdx (b4165b59)
import { type TupleType } from "../ast/composites.ts"
import { Literal } from "../ast/leaves.ts"
import { Excess, Missing, Type } from "../issue.ts"
import { Halt, reject, type Resumable } from "../outcome.ts"
import type { ParserOf } from "./node.ts"
import { Report } from "./report.ts"

export const tupleParser = (ast: TupleType, parserOf: ParserOf): Resumable => {
  const leading = ast.elements.map((element) => parserOf(element.type))
  const [repeated, ...trailing] = ast.rest.map((element) => parserOf(element.type))
  const required = [...ast.elements.filter((element) => !element.isOptional), ...ast.rest.slice(1)]
  const positions = leading.map((_, i) => new Literal(i))

  return (input, options, known) => {
    if (!Array.isArray(input)) return reject(new Type(ast, input))
    const { length } = input
    const output: Array<unknown> = []
    let report: Report | undefined
    let stop: Halt | undefined
    for (let i = length; i < required.length; i++) {
      report ??= new Report(ast, input, output, options)
      if ((stop = report.add(i, new Missing(required[i])))) return stop
    }
    const end = ast.rest.length > 0 ? length : Math.min(length, leading.length)
    for (let i = end; i < length; i++) {
      report ??= new Report(ast, input, output, options)
      if ((stop = report.add(i, new Excess(input[i], positions)))) return stop
    }
    const trailingFrom = Math.max(leading.length, length - trailing.length)
    for (let i = 0; i < end; i++) {
      const parse =
        i < leading.length ? leading[i] : i < trailingFrom ? repeated : trailing[i - trailingFrom]
      const outcome = known && i < known.length ? known[i] : parse(input[i], options)
      if (outcome instanceof Halt) {
        report ??= new Report(ast, input, output, options)
        if ((stop = report.halted(i, outcome, output.length))) return stop
      } else output.push(outcome)
    }
    return report ? report.finish() : output
  }
}
