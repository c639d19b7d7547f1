// Tangled from content/book/effect/config/errors.mdx (dbd95c6e)
interface Fault<Op> {
  readonly _tag: "ConfigError"
  readonly _op: Op
  readonly message: string
}

/** Two faults, both of which must be fixed. */
export interface And extends Fault<"And"> {
  readonly left: ConfigError
  readonly right: ConfigError
}

/** Two faults, either of which it would be enough to fix. */
export interface Or extends Fault<"Or"> {
  readonly left: ConfigError
  readonly right: ConfigError
}

/** A setting is absent. */
export interface MissingData extends Fault<"MissingData"> {
  readonly path: Array<string>
}

/** A setting is there but cannot be used. */
export interface InvalidData extends Fault<"InvalidData"> {
  readonly path: Array<string>
}

/** Why a configuration could not be loaded. */
export type ConfigError = And | Or | MissingData | InvalidData

class Report {
  get _tag(): "ConfigError" {
    return "ConfigError"
  }

  toString(this: ConfigError): string {
    if ("left" in this) return `${this.left} ${this._op.toLowerCase()} ${this.right}`
    return `(${this._op === "MissingData" ? "Missing" : "Invalid"} data at ${this.path.join(".")}: "${this.message}")`
  }
}

class Pair extends Report {
  get message(): string {
    return String(this)
  }
}

const leaf = (_op: string, path: ReadonlyArray<string>, message: string): ConfigError =>
  Object.assign(new Report(), { _op, path, message }) as ConfigError

const pair = (_op: string, left: ConfigError, right: ConfigError): ConfigError =>
  Object.assign(new Pair(), { _op, left, right }) as ConfigError

/** The error for two faults that must both be fixed. */
export const And = (left: ConfigError, right: ConfigError): ConfigError => pair("And", left, right)

/** The error for two alternatives that both failed. */
export const Or = (left: ConfigError, right: ConfigError): ConfigError => pair("Or", left, right)

/** The error for a setting that is absent. */
export const MissingData = (path: ReadonlyArray<string>, message: string): ConfigError =>
  leaf("MissingData", path, message)

/** The error for a setting that cannot be used. */
export const InvalidData = (path: ReadonlyArray<string>, message: string): ConfigError =>
  leaf("InvalidData", path, message)

/** Whether `value` is a ConfigError. */
export const isConfigError = (value: unknown): value is ConfigError => value instanceof Report

/** Whether the error is a single absent setting. */
export const isMissingData = (self: ConfigError): self is MissingData => self._op === "MissingData"

/** Whether the error is a single unusable setting. */
export const isInvalidData = (self: ConfigError): self is InvalidData => self._op === "InvalidData"

/** Whether every fault in the error is an absent setting. */
export const isMissingDataOnly = (self: ConfigError): boolean =>
  "left" in self
    ? isMissingDataOnly(self.left) && isMissingDataOnly(self.right)
    : isMissingData(self)

export const mapFaults = (
  self: ConfigError,
  change: (fault: MissingData | InvalidData) => ConfigError
): ConfigError =>
  "left" in self
    ? pair(self._op, mapFaults(self.left, change), mapFaults(self.right, change))
    : change(self)

export const under = (prefix: ReadonlyArray<string>, self: ConfigError): ConfigError =>
  mapFaults(self, ({ _op, path, message }) => leaf(_op, [...prefix, ...path], message))
