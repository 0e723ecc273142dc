import { growing, stormTests } from "./stormTests.js"

// For a longer search: `STORM_SEEDS=100 npm run test:long -- test/queue/storms/growingStorm --testTimeout=0`.
const seeds = Number(process.env.STORM_SEEDS ?? 6)

stormTests("a graph that grows gives the right results after a storm", seeds, ["NodeForced"], growing)
