// Tangled from content/book/cli/migrate/table.mdx (df1ca336)
import type { Change } from "./change.ts"
import { CODECS } from "./codecs.ts"
import { DATA } from "./data.ts"
import { EFFECTS } from "./effects.ts"
import { OLDER } from "./older.ts"
import { REMOVED } from "./removed.ts"
import { SCHEMA } from "./schema.ts"
import { SCHEMA_NAMES } from "./schema-names.ts"
import { SERVICES } from "./services.ts"
import { SILENT } from "./silent.ts"
import { TYPES } from "./types.ts"

export const CHANGES: ReadonlyArray<Change> = [
  ...SILENT,
  ...EFFECTS,
  ...CODECS,
  ...SCHEMA,
  ...SCHEMA_NAMES,
  ...DATA,
  ...SERVICES,
  ...TYPES,
  ...REMOVED,
  ...OLDER
]
