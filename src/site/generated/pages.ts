import { routeOf } from "../../literate/render/places.ts"
import type { Book } from "../book.ts"
import { type Entry, moduleRoute, publicModules } from "../catalog.ts"
import { outline } from "../navigation.ts"
import { apiIndexPage, modulePage } from "./api.ts"
import { contentsPage } from "./contents.ts"
import { coveragePage } from "./coverage.ts"
import { differencesPage } from "./differences.ts"
import { type Body, prose, within } from "./document.ts"
import { quote } from "./quote.ts"

export interface Generated {
  readonly entry: Entry
  readonly render: (book: Book) => Body | Promise<Body>
}

/** The playground opens with the home page's program, so even that has been verified. */
const playgroundPage = async (book: Book): Promise<Body> => {
  const home = [...book.chapters.values()].find(({ page }) => routeOf(page.path) === "/")
  const example = home?.page.blocks.find((block) => block.kind === "example")
  if (!home || !example) throw new Error("the playground needs an example on the home page")
  return [
    within("noscript", "", [prose("The playground needs JavaScript.")]),
    within("div", 'id="playground"', [await quote(home, example, { caption: "" })]),
    prose(
      "Your program runs in this browser, cut off from the page and from the network. It can " +
        "import from `fiberbook` and its entry points. A comment that starts with `// =>` shows " +
        "the value of the statement before it. A shared link holds the code itself, and opens " +
        "without running it."
    )
  ]
}

const CONTENTS: Record<string, [title: string, description: string]> = {
  "/book/": ["The book", "The whole runtime, explained from the bottom layer up."],
  "/guides/": ["Guides", "Whole programs for common tasks, ready to copy."],
  "/migrate/": ["Migrate", "Move code between Effect's releases and Fiberbook."]
}

/** The pages that no one writes. Listing them is quick, and rendering them needs the book. */
export const generatedPages = (written: ReadonlyArray<Entry>): Array<Generated> => {
  const modules = publicModules()
  const page = (
    route: string,
    title: string,
    description: string,
    render: Generated["render"]
  ) => ({
    entry: { route, title, description },
    render
  })
  return [
    page(
      "/api/",
      "API reference",
      "Every module, with a contract and an example for each export.",
      (book) => apiIndexPage(book, modules)
    ),
    ...modules.map((module) =>
      page(
        moduleRoute(module),
        module.name,
        `The exports of ${module.entry}/${module.name}.`,
        (book) => modulePage(book, module)
      )
    ),
    page(
      "/about/differences/",
      "Differences from Effect",
      "Every place where Fiberbook deliberately behaves otherwise.",
      differencesPage
    ),
    page(
      "/about/coverage/",
      "API coverage",
      "Which of Effect's exports Fiberbook has, and which it lacks.",
      coveragePage
    ),
    page("/playground/", "Playground", "Edit and run a program in your browser.", playgroundPage),
    ...outline(written)
      .filter(({ route }) => route in CONTENTS && !written.some((entry) => entry.route === route))
      .map((section) =>
        page(section.route, ...CONTENTS[section.route], () => contentsPage(section))
      )
  ]
}
