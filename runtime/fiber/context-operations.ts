// Tangled from content/book/fiber/building-contexts.mdx (2cedefc8)
import { dual, type LazyArg } from "../core/function.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { type Context, emptyContext, fromMap, withService } from "./context.ts"
import type { Reference } from "./reference.ts"
import { type Key, lookUp, type Tag } from "./tag.ts"

/** The context with no services. */
export const empty = (): Context<never> => emptyContext

/** A context with one service. */
export const make = <I, S>(tag: Tag<I, S>, service: NoInfer<S>): Context<I> =>
  withService(emptyContext, tag.key, service)

/** `self` with one more service, which replaces any that it had for `tag`. */
export const add: {
  <I, S>(
    tag: Tag<I, S>,
    service: NoInfer<S>
  ): <Services>(self: Context<Services>) => Context<Services | I>
  <Services, I, S>(
    self: Context<Services>,
    tag: Tag<I, S>,
    service: NoInfer<S>
  ): Context<Services | I>
} = dual(3, (self: Context<never>, tag: Key, service: unknown) =>
  withService(self, tag.key, service)
)

/** The services of both. Where they have the same tag, `that` wins. */
export const merge: {
  <R1>(that: Context<R1>): <Services>(self: Context<Services>) => Context<R1 | Services>
  <Services, R1>(self: Context<Services>, that: Context<R1>): Context<Services | R1>
} = dual(2, (self: Context<never>, that: Context<never>) => {
  if (self.unsafeMap.size === 0) return that
  const services = new Map(self.unsafeMap)
  that.unsafeMap.forEach((service, key) => services.set(key, service))
  return fromMap(services)
})

/** The services of all the contexts. Where they have the same tag, the last wins. */
export const mergeAll = <T extends Array<unknown>>(
  ...contexts: [...{ [K in keyof T]: Context<T[K]> }]
): Context<T[number]> => fromMap(new Map(contexts.flatMap((each) => [...each.unsafeMap])))

const keep = <R>(self: Context<never>, tags: ReadonlyArray<Key>, listed: boolean): Context<R> =>
  fromMap(
    new Map([...self.unsafeMap].filter(([key]) => tags.some((tag) => tag.key === key) === listed))
  )

/** Keeps only the services for `tags`. */
export const pick =
  <Tags extends Array<Tag<any, any>>>(...tags: Tags) =>
  <Services>(self: Context<Services>): Context<Services & Tag.Identifier<Tags[number]>> =>
    keep(self, tags, true)

/** Drops the services for `tags`. */
export const omit =
  <Tags extends Array<Tag<any, any>>>(...tags: Tags) =>
  <Services>(self: Context<Services>): Context<Exclude<Services, Tag.Identifier<Tags[number]>>> =>
    keep(self, tags, false)

/** The service for a tag that the context's type lists, or for a reference. */
export const get: {
  <I, S>(tag: Reference<I, S>): <Services>(self: Context<Services>) => S
  <Services, I extends Services, S>(tag: Tag<I, S>): (self: Context<Services>) => S
  <Services, I, S>(self: Context<Services>, tag: Reference<I, S>): S
  <Services, I extends Services, S>(self: Context<Services>, tag: Tag<I, S>): S
} = dual(2, lookUp)

/** The service for any tag. Throws if there is none. */
export const unsafeGet: {
  <S, I>(tag: Tag<I, S>): <Services>(self: Context<Services>) => S
  <Services, S, I>(self: Context<Services>, tag: Tag<I, S>): S
} = dual(2, lookUp)

const has = (self: Context<never>, tag: Key): boolean =>
  tag.defaultValue !== undefined || self.unsafeMap.has(tag.key)

/** The service for `tag`, if there is one or it has a default. */
export const getOption: {
  <S, I>(tag: Tag<I, S>): <Services>(self: Context<Services>) => Option<S>
  <Services, S, I>(self: Context<Services>, tag: Tag<I, S>): Option<S>
} = dual(2, (self: Context<never>, tag: Key) => (has(self, tag) ? some(lookUp(self, tag)) : none()))

/** The service for `tag`, or else its default, or else `orElse()`. */
export const getOrElse: {
  <S, I, B>(tag: Tag<I, S>, orElse: LazyArg<B>): <Services>(self: Context<Services>) => S | B
  <Services, S, I, B>(self: Context<Services>, tag: Tag<I, S>, orElse: LazyArg<B>): S | B
} = dual(3, (self: Context<never>, tag: Key, orElse: LazyArg<unknown>) =>
  has(self, tag) ? lookUp(self, tag) : orElse()
)
