import { docsSchema } from "@astrojs/starlight/schema"
import { glob } from "astro/loaders"
import { defineCollection } from "astro:content"
import { inProject } from "./literate/project.ts"
import { routeOf } from "./literate/render/places.ts"

export const collections = {
  docs: defineCollection({
    loader: glob({
      base: "./content",
      pattern: "**/*.{md,mdx}",
      generateId: ({ entry }) => routeOf(inProject("content", entry)).slice(1, -1) || "index",
      // A page's hovers and marks change with the runtime, so Astro must not keep its HTML.
      deferRender: true,
      retainBody: false
    }),
    schema: docsSchema()
  })
}
