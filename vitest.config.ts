import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import type { Alias } from "vite"
import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from "vitest/config"

type Major = 3 | 4

const packages = fileURLToPath(new URL("packages", import.meta.url))
const shims = fileURLToPath(new URL("test/support/shims", import.meta.url))

/** Long, but a released contract test keeps its name. */
const millionChain = "test/queue/millionChain.test.ts"

/** These packages import no Effect. So the quick suite tests them on Effect 3, and the long one again on Effect 4. */
const effectFree = "test/{core,drawing,formats}/**/!(*.v3|*.v4).test.ts"

/** Each has the compiler read all of Effect. The quick suite does so for Effect 4, and the long one for Effect 3. */
const compiling = "test/types/{documentation,jobs,signatures}.test.ts"

/** The examples that are written for Effect 4. */
const examplesOnV4 = "examples/{effect-service,monorepo-tasks,property-testing,remote-workers}"

/** The tests are written with Effect 3's names. On Effect 4, shims give them those, and the library gets none. */
const effect4: Array<Alias> = [
  { find: /^effect\/(.+)$/, replacement: "effect4/$1" },
  { find: /^effect$/, replacement: `${shims}/effect.ts` },
  { find: /^@effect\/vitest$/, replacement: `${shims}/vitest.ts` },
  { find: /^@effect\/(platform|platform-node)$/, replacement: `${shims}/$1.ts` },
  { find: /^@effect\/platform-node\/(.+)$/, replacement: `${shims}/$1.ts` }
]

const sources = (major: Major, entry: string): Array<Alias> => [
  { find: "@topoqueue/compat/Shared", replacement: `${packages}/compat/src/Shared.ts` },
  { find: /^@topoqueue\/compat\/(.+)$/, replacement: `${packages}/compat/src/v${major}/$1.ts` },
  { find: /^@topoqueue\/(core|formats|drawing|runtime)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: new RegExp(`^${entry}/(platform|testing)$`), replacement: `${packages}/$1/src/index.ts` },
  { find: new RegExp(`^${entry}$`), replacement: `${packages}/runtime/src/index.ts` }
]

const project = (
  name: string,
  alias: Array<Alias>,
  test: TestProjectInlineConfiguration["test"]
): TestProjectInlineConfiguration => ({
  resolve: { alias },
  test: {
    ...test,
    name,
    setupFiles: ["test/support/setup.ts"],
    exclude: [...configDefaults.exclude, ...(test?.exclude ?? [])],
    // Only to catch a hang: no test is about how long it takes.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
})

const v4Examples = (suffix: string) =>
  project(
    "v4-example",
    [{ find: /^effect(\/.+)?$/, replacement: "effect4$1" }, ...sources(4, "topoqueue/v4")],
    {
      include: [`${examplesOnV4}/test/**/*.${suffix}.ts`]
    }
  )

/** A file in `test` runs on both majors, unless its name has `.v3.` or `.v4.` in it. */
const onBothMajors = (suite: "test" | "long") => {
  /** For files that are named as quick tests, but run with the long ones. */
  const files = (own: string, others: Array<string>, moved: Array<string>) => ({
    include: [`${own}/**/*.${suite}.ts`, ...(suite === "long" ? moved : [])],
    exclude: [...others, ...(suite === "long" ? [] : moved)]
  })
  return [
    project(
      "v3",
      sources(3, "topoqueue"),
      files("{test,examples/*/test}", ["**/*.v4.*", `${examplesOnV4}/**`], [millionChain, compiling])
    ),
    project(
      "v4",
      [...effect4, ...sources(4, "topoqueue")],
      files("test", ["**/*.v3.*"], [millionChain, effectFree])
    ),
    v4Examples(suite)
  ]
}

/** Chosen by `--mode`. */
const suites = {
  quick: {
    projects: onBothMajors("test"),
    // Loading Effect takes longer than most files do. So files share a process, and must put back any global.
    isolate: false,
    maxWorkers: availableParallelism()
  },
  // These leave a core free. Without it, a million nodes can block a worker for longer than vitest waits.
  long: { projects: onBothMajors("long") },
  // These need more than Node: a registry, Graphviz, Redis or Chromium.
  system: {
    projects: [
      project("system", sources(3, "topoqueue"), {
        include: ["{test,examples/*/test}/**/*.system.ts"],
        exclude: [`${examplesOnV4}/**`],
        globalSetup: "test/package/globalSetup.ts"
      }),
      v4Examples("system")
    ]
  }
}

export default defineConfig(({ mode }) => ({
  test: mode === "long" || mode === "system" ? suites[mode] : suites.quick
}))
