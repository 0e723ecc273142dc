import { stormTests } from "./stormTests.js"

// For a longer search: `STORM_SEEDS=500 npm run test:long -- test/queue/storms --testTimeout=0`.
stormTests("no task is lost in a storm", Number(process.env.STORM_SEEDS ?? 6), ["NodeReused"])
