// Tangled from content/book/data/positions.mdx (83450057)
/** Gives `target` an own property `key`, even if the key is `__proto__`. */
export const setOwn = (target: object, key: PropertyKey, value: unknown): void => {
  if (key === "__proto__") {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true
    })
  } else {
    ;(target as Record<PropertyKey, unknown>)[key] = value
  }
}
