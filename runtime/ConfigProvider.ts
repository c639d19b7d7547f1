// Tangled from content/book/effect/config/providers.mdx (87d4515e)
export {
  ConfigProvider,
  constantCase,
  fromEnv,
  fromJson,
  fromMap,
  kebabCase,
  lowerCase,
  mapInputPath,
  nested,
  orElse,
  snakeCase,
  upperCase
} from "./effect/config/provider.ts"
