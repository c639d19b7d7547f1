// Tangled from content/book/fiber/printing.mdx (27ef5cb2)
import type { Cause } from "./cause.ts"
import { renderReasons } from "./render.ts"

/** Each error and defect of `cause`, with its stack and the spans that it passed through. */
export const pretty = <E>(
  cause: Cause<E>,
  options?: { readonly renderErrorCause?: boolean | undefined }
): string => renderReasons(cause.reasons, options?.renderErrorCause)
