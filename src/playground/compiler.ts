// The entry point of the worker that compiles and type-checks. It never runs a reader's code.
import ts from "typescript"
import { readClaims } from "../literate/check/claims.ts"
import { lazily } from "../client/dom.ts"
import { type Compiler, type Project, SHOW } from "./protocol.ts"

const MAIN = "/main.ts"

const messageOf = (diagnostic: ts.Diagnostic): string =>
  ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n")

const transpile = (code: string): ts.TranspileOutput =>
  ts.transpileModule(code, {
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force
    }
  })

const compile = (code: string): string => {
  const [error] = transpile(code).diagnostics ?? []
  if (error) {
    const line = error.file!.getLineAndCharacterOfPosition(error.start!).line + 1
    throw new Error(`Line ${line}: ${messageOf(error)}`)
  }
  const insertions = readClaims({ code, extension: "ts" }).values.flatMap(({ expression }) => {
    const source = JSON.stringify(expression.getText().replace(/\s+/g, " "))
    return [
      { at: expression.getStart(), text: `${SHOW}(${source}, (` },
      { at: expression.end, text: "))" }
    ]
  })
  const instrumented = insertions
    .sort((a, b) => b.at - a.at)
    .reduce((text, each) => text.slice(0, each.at) + each.text + text.slice(each.at), code)
  return transpile(instrumented).outputText
}

let main = { code: "", version: 0 }

const languageService = lazily(async () => {
  const response = await fetch("project.json")
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`)
  const { files, paths }: Project = await response.json()
  const readFile = (path: string): string | undefined => (path === MAIN ? main.code : files[path])
  return ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
      types: [],
      paths,
      allowImportingTsExtensions: true,
      noEmit: true
    }),
    getScriptFileNames: () => [MAIN],
    getScriptVersion: (path) => (path === MAIN ? String(main.version) : "0"),
    getScriptSnapshot: (path) => {
      const text = readFile(path)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/node_modules/typescript/lib/lib.d.ts",
    fileExists: (path) => readFile(path) !== undefined,
    readFile
  })
})

const serviceFor = async (code: string): Promise<ts.LanguageService> => {
  const service = await languageService()
  if (code !== main.code) main = { code, version: main.version + 1 }
  return service
}

const explain = (info: ts.QuickInfo | ts.CompletionEntryDetails) => ({
  type: ts.displayPartsToString(info.displayParts),
  docs: ts.displayPartsToString(info.documentation)
})

const compiler: Compiler = {
  compile,
  async problems(code) {
    const service = await serviceFor(code)
    const all = [...service.getSyntacticDiagnostics(MAIN), ...service.getSemanticDiagnostics(MAIN)]
    return all.map((each) => ({
      from: each.start ?? 0,
      to: (each.start ?? 0) + (each.length ?? 0),
      message: messageOf(each)
    }))
  },
  async describe(code, offset) {
    const info = (await serviceFor(code)).getQuickInfoAtPosition(MAIN, offset)
    return (
      info && { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), ...explain(info) }
    )
  },
  async complete(code, offset) {
    const found = (await serviceFor(code)).getCompletionsAtPosition(MAIN, offset, {})
    return found?.entries.map(({ name, kind, sortText }) => ({ name, kind, rank: sortText })) ?? []
  },
  async detail(code, offset, name) {
    const service = await serviceFor(code)
    const info = service.getCompletionEntryDetails(MAIN, offset, name, {}, undefined, {}, undefined)
    return info && explain(info)
  }
}

addEventListener("message", async ({ data: [method, ...args], ports: [port] }) => {
  try {
    port.postMessage({
      value: await Reflect.apply(compiler[method as keyof Compiler], compiler, args)
    })
  } catch (error) {
    port.postMessage({ error: (error as Error).message })
  }
})
