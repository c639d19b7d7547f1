import ts from "typescript"
import { createSession } from "../../src/literate/check/session.ts"
import { PATHS } from "../../src/literate/check/target.ts"
import { exampleCases } from "../../src/literate/check/verify.ts"
import { inProject, projectRoot } from "../../src/literate/project.ts"
import { findPages, readPages } from "../../src/literate/read/page.ts"

const BUILT = {
  fiberbook: ["./lib/types/index.d.ts"],
  "fiberbook/*": ["./lib/types/*.d.ts", "./lib/types/*/index.d.ts"]
}

/** The type instantiations that checking takes, for the inline examples that `release` can run. */
export const countInstantiations = (release: string, target: string): number => {
  const session = createSession({ target: "effect" })
  const examples = new Map(
    readPages(findPages(inProject("content")))
      .pages.flatMap((page) => exampleCases(page, session))
      .filter(
        ({ library, example }) => library === release && !example.differs && !example.included
      )
      .map(({ example }, index) => [
        inProject(`example-${index}.${example.extension}`),
        example.code
      ])
  )
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: target === "fiberbook" ? BUILT : PATHS.effect,
    pathsBasePath: projectRoot,
    types: ["node"],
    allowJs: true
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) => examples.get(path) ?? readFile(path)
  const program = ts.createProgram([...examples.keys()], options, host)
  for (const path of examples.keys()) program.getSemanticDiagnostics(program.getSourceFile(path))
  return program.getInstantiationCount()
}
