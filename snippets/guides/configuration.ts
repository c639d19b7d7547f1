import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Config, ConfigProvider, Duration, Effect, Redacted } from "fiberbook"

const Settings = Config.all({
  port: Config.port("PORT").pipe(Config.withDefault(8080)),
  timeout: Config.duration("TIMEOUT").pipe(Config.withDefault(Duration.seconds(30))),
  database: Config.all({
    host: Config.nonEmptyString("SHOP_DB_HOST"),
    password: Config.redacted("SHOP_DB_PASSWORD")
  })
})

/** A folder with one file for each secret, which is how containers are usually given them. */
const secretsIn = (folder: string) =>
  Effect.tryPromise(async () => {
    const secrets = new Map<string, string>()
    for (const name of await readdir(folder)) {
      if (name.startsWith(".")) continue
      secrets.set(name, (await readFile(join(folder, name), "utf8")).replace(/\r?\n$/, ""))
    }
    return ConfigProvider.fromMap(secrets)
  })

/** The environment wins, and the folder supplies what it lacks. */
const loadSettings = (folder: string) =>
  Effect.gen(function* () {
    const secrets = yield* secretsIn(folder)
    const provider = ConfigProvider.fromEnv().pipe(ConfigProvider.orElse(() => secrets))
    return yield* Effect.withConfigProvider(Settings, provider)
  })

const program = Effect.gen(function* () {
  // Stand in for a deployment: some variables, and a mounted secret.
  Object.assign(process.env, { PORT: "3000", TIMEOUT: "5 seconds", SHOP_DB_HOST: "localhost" })
  const folder = yield* Effect.acquireRelease(
    Effect.promise(() => mkdtemp(join(tmpdir(), "secrets-"))),
    (folder) => Effect.promise(() => rm(folder, { recursive: true }))
  )
  yield* Effect.promise(() => writeFile(join(folder, "SHOP_DB_PASSWORD"), "open sesame\n"))

  const { port, timeout, database } = yield* loadSettings(folder)
  console.log(port, Duration.toMillis(timeout))
  // Output: 3000 5000

  // The secret stays hidden when it is printed, serialised or made a string.
  console.log(database)
  JSON.stringify(database) // => '{"host":"localhost","password":"<redacted>"}'
  String(database.password) // => "<redacted>"

  Redacted.value(database.password) // => "open sesame"

  // A value that is present and wrong is an error, and does not fall back to the default.
  process.env.PORT = "eighty"
  const error = yield* Effect.flip(loadSettings(folder))
  console.log(error.message)
})

await Effect.runPromise(Effect.scoped(program))
/* Output:
{ host: 'localhost', password: <redacted> }
(Invalid data at PORT: "Expected a network port value but received "eighty"") or (Missing data at PORT: "Expected PORT to exist in the provided map")
*/
