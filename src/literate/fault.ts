import { displayPath } from "./project.ts"

/** A line in a file. Paths are absolute and lines count from 1. */
export interface Place {
  readonly path: string
  readonly line: number
}

export interface Fault extends Place {
  readonly message: string
}

export const formatPlace = (place: Place): string => `${displayPath(place.path)}:${place.line}`

export const formatFault = (fault: Fault): string =>
  `${formatPlace(fault)}: ${fault.message.replaceAll("\n", "\n  ")}`

/** Stops a command for reasons the author can mend. It is printed without a stack. */
export class FaultError extends Error {
  readonly faults: ReadonlyArray<Fault>

  constructor(faults: ReadonlyArray<Fault>) {
    super(faults.map(formatFault).join("\n"))
    this.faults = faults
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
