export interface MigrationLink {
  readonly text: string
  /** From the site's root, such as `/migrate/effect-4/#catchAll`. */
  readonly href: string
}

/**
 * Links from API entries into the migration guide. A key is an export's full name, such as
 * `fiberbook/Effect.catchAll` or `fiberbook/v4/Effect.catch`.
 */
export const migrationLinks = (): ReadonlyMap<string, ReadonlyArray<MigrationLink>> => new Map()
