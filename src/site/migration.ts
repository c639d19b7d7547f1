import type { Change } from "../../runtime/cli/migrate/table/change.ts"
import { escapeHtml } from "../literate/render/text.ts"

export const isAutomatic = ({ forms }: Change): boolean => Object.values(forms).some(Boolean)

/** The table's sentences are text, with code in backticks. */
export const inlineHtml = (text: string): string =>
  escapeHtml(text).replace(/`(.*?)`/g, "<code>$1</code>")
