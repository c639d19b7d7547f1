import { markdownToHtml } from "satteri"
import { escapeHtml, escapeMarkdown } from "../../literate/render/text.ts"

export interface Heading {
  readonly depth: number
  readonly slug: string
  readonly text: string
}

/** A piece of a generated page, for the site and for its Markdown twin. */
export interface Part {
  readonly html: string
  readonly markdown: string
  readonly heading?: Heading
}

export type Body = ReadonlyArray<Part>

/** Markdown as HTML. Anything that looks like a tag, such as `Array<A>`, stays text. */
const renderMarkdown = (markdown: string): string =>
  markdownToHtml(markdown, {
    mdastPlugins: [{ name: "tags-as-text", html: ({ value }) => ({ type: "text", value }) }]
  }).html

export const prose = (markdown: string): Part => ({ markdown, html: renderMarkdown(markdown) })

export const link = (text: string, href: string): string =>
  `[${escapeMarkdown(text)}](${encodeURI(href)})`

export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")

/** Only second-level headings are listed beside the page. */
export const heading = (depth: number, text: string, slug = slugOf(text)): Part => {
  const id = escapeHtml(slug)
  return {
    markdown: `${"#".repeat(depth)} ${escapeMarkdown(text)}`,
    html: `<h${depth} id="${id}"><a href="#${id}">${escapeHtml(text)}</a></h${depth}>`,
    ...(depth === 2 && { heading: { depth, slug, text } })
  }
}

/** Wraps parts in an element on the site. The twin shows them as they are. */
export const within = (tag: string, attributes: string, parts: Body): Part => ({
  html: `<${tag} ${attributes}>${parts.map((part) => part.html).join("")}</${tag}>`,
  markdown: markdownOf(parts)
})

export const markdownOf = (parts: Body): string =>
  parts
    .map((part) => part.markdown)
    .filter(Boolean)
    .join("\n\n")
