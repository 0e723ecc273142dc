/**
 * Generators and checks for property tests. On Effect 3, import `topoqueue/testing`.
 *
 * @module topoqueue/v4/testing
 */
export * as Arbitraries from "./Arbitraries.js"
export * as Invariants from "./Invariants.js"
export * as Operation from "./Operation.js"
export * as ResultStoreContract from "./ResultStoreContract.js"
