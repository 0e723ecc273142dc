import { modelTests } from "./modelTests.js"
import { profiles } from "./profiles.js"

modelTests(
  "the library does what the naive model does",
  Object.fromEntries(Object.entries(profiles).map(([name, { runs }]) => [name, runs]))
)
