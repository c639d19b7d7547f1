// Tangled from content/book/fiber/context.mdx (f9290437)
/** The key of a value that each fiber has its own copy of. */
export interface Local<A> {
  readonly initial: A
  /** The value that a child starts with. By default, the parent's. */
  readonly fork?: ((parent: A) => A) | undefined
  /** The parent's value after it joins a child that changed `base`. By default, the child's. */
  readonly join?: ((parent: A, child: A, base: A) => A) | undefined
}

export type Locals = ReadonlyMap<Local<any>, unknown>

export const noLocals: Locals = new Map()

/** Present when some entry has a `fork`, so that other forks need not look at the entries. */
const changesOnFork: Local<boolean> = { initial: false }

export const readLocal = <A>(locals: Locals, local: Local<A>): A =>
  locals !== noLocals && locals.has(local) ? (locals.get(local) as A) : local.initial

export const writeLocal = <A>(locals: Locals, local: Local<A>, value: A): Locals => {
  const written = new Map(locals).set(local, value)
  return local.fork ? written.set(changesOnFork, true) : written
}

export const forkLocals = (locals: Locals): Locals =>
  readLocal(locals, changesOnFork)
    ? new Map([...locals].map(([local, value]) => [local, local.fork ? local.fork(value) : value]))
    : locals

/** `parent` with the changes that led from `base` to `child`, by way of a fork if `forked`. */
export const joinLocals = (parent: Locals, base: Locals, child: Locals, forked?: true): Locals => {
  if (child === base) return parent
  for (const [local, value] of child) {
    const before = readLocal(base, local)
    if (
      Object.is(before, value) &&
      !(forked && local.fork && !Object.is(local.fork(before), value))
    )
      continue
    const joined = local.join ? local.join(readLocal(parent, local), value, before) : value
    parent = writeLocal(parent, local, joined)
  }
  return parent
}
