// Tangled from content/book/schema/parse-error.mdx (17108db5)
/** How many characters of a value a message shows. */
const MAX_SHOWN = 1000

/** A value as error messages print it, cut short after `limit` characters. */
export const show = (root: unknown, limit: number = MAX_SHOWN): string => {
  let text = ""
  const ancestors: Array<unknown> = []

  const list = <T>(
    open: string,
    items: Iterable<T>,
    each: (item: T) => void,
    close: string
  ): void => {
    text += open
    let count = 0
    for (const item of items) {
      if (text.length > limit) return
      if (count++ > 0) text += ","
      each(item)
    }
    text += close
  }

  const writeObject = (value: any): void => {
    if (Array.isArray(value))
      return list("[", value.keys(), (i) => i in value && write(value[i]), "]")
    if (value instanceof Map || value instanceof Set) {
      return list(`${value.constructor.name}([`, value as Iterable<unknown>, write, "])")
    }
    const isOwnWords = typeof value.toString === "function" && value.toString !== {}.toString
    const isView: boolean = ArrayBuffer.isView(value)
    if (isOwnWords && !isView) {
      text += value instanceof Date ? (value.toJSON() ?? value) : value.toString()
      return
    }
    const maker = Object.getPrototypeOf(value)?.constructor
    const name = maker && maker !== Object && maker.name
    const field = (key: PropertyKey): void => {
      write(key)
      text += ":"
      write(value[key])
    }
    // A buffer has a key for every byte.
    const keys = Reflect.ownKeys(isView ? (value.subarray?.(0, limit) ?? value) : value)
    list(name ? `${name}({` : "{", keys, field, name ? "})" : "}")
  }

  const write = (value: unknown): void => {
    if (typeof value === "string") text += JSON.stringify(value.slice(0, limit))
    else if (typeof value === "bigint") text += `${value}n`
    else if (typeof value !== "object" || value === null) text += String(value)
    else if (ancestors.includes(value)) text += "[Circular]"
    else {
      ancestors.push(value)
      writeObject(value)
      ancestors.pop()
    }
  }

  try {
    write(root)
  } catch {
    text += "<unreadable>"
  }
  return text.length > limit ? `${text.slice(0, limit)}… (shortened)` : text
}
