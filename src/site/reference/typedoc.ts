import {
  Application,
  Comment,
  type CommentDisplayPart,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind
} from "typedoc"
import type ts from "typescript"
import { moduleAt } from "../catalog.ts"
import { signatureOf } from "./signature.ts"

/** One name of a public module. A type and a value of the same name are one member. */
export interface Member {
  readonly entry: string
  readonly module: string
  readonly name: string
  /** Markdown. */
  readonly contract: string
  readonly signature: string
}

const markdownOf = (parts: ReadonlyArray<CommentDisplayPart>): string =>
  parts.map((part) => (part.kind === "inline-tag" ? `\`${part.text}\`` : part.text)).join("")

const paragraphsOf = (reflection: DeclarationReflection): Array<string> =>
  [reflection, ...(reflection.signatures ?? [])].flatMap(({ comment = new Comment() }) => [
    markdownOf(comment.summary),
    ...comment.blockTags.map(({ tag, content }) => `**${tag.slice(1)}** ${markdownOf(content)}`)
  ])

/** Runs typedoc, as `typedoc.json` describes, over every public module. */
export const readReference = async (): Promise<Array<Member>> => {
  const app = await Application.bootstrap()
  // The project's tsconfig also covers the site and the tests, which the reference does not need.
  const { options } = app
  const files = options.getFileNames().filter((file) => /[\\/]runtime[\\/]/.test(file))
  options.setCompilerOptions(files, options.getCompilerOptions(app.logger), undefined)

  const symbols = new Map<Reflection, { symbol: ts.Symbol; checker: ts.TypeChecker }>()
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const symbol = context.getSymbolFromReflection(reflection)
    if (symbol) symbols.set(reflection, { symbol, checker: context.checker })
  })
  const project = await app.convert()
  if (!project) throw new Error("typedoc could not read runtime/; its reasons are above")

  const members: Array<Member> = []
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const { entry, name: moduleName } = moduleAt(module.sources![0].fullFileName)
    if (!/^[A-Z]/.test(moduleName)) continue
    for (const [name, children] of Map.groupBy(module.children ?? [], (child) => child.name)) {
      // typedoc describes a declaration once, and refers to it from its other modules.
      const target = children[0].isReference() ? children[0].getTargetReflectionDeep() : children[0]
      const { symbol, checker } = symbols.get(target)!
      const merged = (target.parent as DeclarationReflection).children!.filter(
        (sibling) => symbols.get(sibling)?.symbol === symbol && !sibling.isReference()
      )
      const contract = [...new Set(merged.flatMap(paragraphsOf))].filter(Boolean).join("\n\n")
      const signature = await signatureOf(symbol, name, checker)
      members.push({ entry, module: moduleName, name, contract, signature })
    }
  }
  return members
}
