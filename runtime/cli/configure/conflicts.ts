// Tangled from content/book/cli/configure/settings.mdx (4e8417a0)
import type { Member, Package, Settings } from "./settings.ts"

export interface Issue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** The members that must be built before this one. */
export const needsOf = (member: Package, members: ReadonlyArray<Member>): Array<Member> => {
  const needed = { ...member.dependencies, ...member.devDependencies }
  return members.filter(({ name }) => Object.hasOwn(needed, name))
}

const needsItself = (member: Member, members: ReadonlyArray<Member>): boolean => {
  const reached = new Set(needsOf(member, members))
  for (const each of reached) for (const next of needsOf(each, members)) reached.add(next)
  return reached.has(member)
}

// Without case, since the project may be checked out on a disk that has none.
const within = (inner: string, outer: string): boolean =>
  `${inner}/`.toLowerCase().startsWith(`${outer}/`.toLowerCase())

export const conflictsOf = (settings: Settings): Array<Issue> => {
  const issues: Array<Issue> = []
  const blame = (message: string, ...path: Issue["path"]) => issues.push({ path, message })
  const checkSource = (each: Package, ...path: Issue["path"]) => {
    for (const section of ["dependencies", "devDependencies"] as const) {
      if (each[section]?.fiberbook === undefined) continue
      blame('belongs in the top-level key "fiberbook"', ...path, section, "fiberbook")
    }
  }
  checkSource(settings)
  const members: ReadonlyArray<Member> = settings.packages ?? []
  if (members.length > 0 && settings.private === false) {
    blame("the root of a workspace is always private", "private")
  }
  members.forEach((member, at) => {
    checkSource(member, "packages", at)
    const earlier = members.slice(0, at)
    if ([settings, ...earlier].some(({ name }) => name === member.name)) {
      blame(`another package is named ${member.name}`, "packages", at, "name")
    }
    for (const { folder } of earlier) {
      if (!within(folder, member.folder) && !within(member.folder, folder)) continue
      blame(`overlaps the package in ${folder}`, "packages", at, "folder")
    }
    if (needsItself(member, members)) {
      blame(`${member.name} is in a cycle of dependencies`, "packages", at)
    }
  })
  return issues
}
