export * as Arbitraries from "./Arbitraries.js"
export * as Invariants from "./Invariants.js"
export * as Operation from "./Operation.js"
export * as ResultStoreContract from "./ResultStoreContract.js"
