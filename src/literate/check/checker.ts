import { parse } from "node:path"
import { createTwoslasher, type TwoslashInstance, type TwoslashOptions } from "twoslash"
import ts from "typescript"
import { inProject, projectRoot } from "../project.ts"
import { PATHS, type Target } from "./target.ts"

/** twoslash names files from its root, and silently drops the errors of any that lie outside. */
export const DRIVE = parse(projectRoot).root.slice(0, -1)

/** Much of a declaration file is comments, which only hovers need parsed. */
const withoutDocs: TwoslashOptions["tsModule"] = {
  ...ts,
  default: ts,
  createLanguageService: (host) =>
    ts.createLanguageService({ ...host, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors })
}

const tuneHovers = (service: ts.LanguageService): void => {
  const { getQuickInfoAtPosition } = service
  service.getQuickInfoAtPosition = (path, position) => {
    const program = service.getProgram()!
    // A hover in an `implements` clause reports an error that is not there, unless these are known.
    program.getSemanticDiagnostics(program.getSourceFile(path))
    // To name a symbol, TypeScript searches every module for a re-export of it. That takes a third
    // of a hover's time, and a hover never shows what it finds. So the search is given no modules.
    const { getSourceFiles } = program
    program.getSourceFiles = () => []
    try {
      return getQuickInfoAtPosition(path, position)
    } finally {
      program.getSourceFiles = getSourceFiles
    }
  }
}

export interface Checker {
  readonly twoslash: TwoslashInstance
  /** Gives the checker a file. Write all the files of a batch before twoslash sees it. */
  write(path: string, code: string): void
}

/** A twoslash that keeps what it has learnt about the library from one file to the next. */
export const createChecker = (target: Target, hovers: boolean): Checker => {
  const twoslash = createTwoslasher({
    ...(!hovers && { tsModule: withoutDocs }),
    vfsRoot: DRIVE,
    compilerOptions: {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
      types: ["node"],
      typeRoots: [inProject("node_modules/@types")],
      paths: PATHS[target],
      pathsBasePath: projectRoot,
      allowImportingTsExtensions: true,
      allowJs: true,
      checkJs: true,
      noEmit: true,
      noErrorTruncation: true,
      skipLibCheck: true
    },
    handbookOptions: { noErrorValidation: true, keepNotations: true }
  })
  twoslash("")
  const [environment] = twoslash.getCacheMap()!.values()
  tuneHovers(environment.languageService)
  // twoslash writes each file twice, and each write throws away the types worked out so far.
  // With the files written beforehand, and repeats ignored, a whole batch shares them.
  const written = new Map<string, string>()
  const { createFile } = environment
  const write = (path: string, code: string): void => {
    if (written.get(path) !== code) createFile(path, code)
    written.set(path, code)
  }
  environment.createFile = environment.updateFile = write
  return { twoslash, write }
}
