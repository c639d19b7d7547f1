import { satteri } from "@astrojs/markdown-satteri"
import starlight from "@astrojs/starlight"
import { defineConfig } from "astro/config"
import { inProject } from "./src/literate/project.ts"
import { literate } from "./src/site/integration.ts"

// Build with `npm run build`: it examines the pages and generates the reference before Astro runs.
const { fences, integration } = literate()

const overrides = ["Header", "Hero", "MarkdownContent", "PageTitle", "Search", "Sidebar"]

export default defineConfig({
  // Where the site is published, for canonical links and a sitemap.
  site: process.env.SITE_URL,
  trailingSlash: "ignore",
  prefetch: false,
  cacheDir: ".cache/astro",
  publicDir: "src/public",
  devToolbar: { enabled: false },
  markdown: { syntaxHighlight: false, processor: satteri({ mdastPlugins: [fences] }) },
  vite: {
    cacheDir: ".cache/vite",
    // The one large chunk is the editor, which loads on demand.
    build: { chunkSizeWarningLimit: 700 },
    server: { watch: { ignored: [inProject(".cache"), inProject("dist")] } }
  },
  integrations: [
    integration,
    starlight({
      title: "Fiberbook",
      logo: { src: "./src/public/favicon.svg" },
      // The sidebar comes from the route middleware, and `fences` runs Expressive Code itself.
      sidebar: [],
      routeMiddleware: "./src/site/route-data.js",
      expressiveCode: false,
      markdown: { processedDirs: ["./content"] },
      customCss: ["theme", "pages", "listing", "search"].map((name) => `./src/styles/${name}.css`),
      components: Object.fromEntries(
        overrides.map((name) => [name, `./src/components/${name}.astro`])
      )
    })
  ]
})
