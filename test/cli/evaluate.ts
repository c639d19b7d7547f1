/** Runs a function body whose one import, from `"effect"`, is to come from `library`. */
export const evaluate = (library, program, console = undefined) => {
  const body = program.replace(
    /import (\{[^}]*\}) from "effect"/,
    (_, names) => `const ${names.replaceAll(" as ", ": ")} = library`
  )
  return new Function("library", "console", body)(library, console)
}
