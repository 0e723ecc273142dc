import { modelTests } from "./modelTests.js"

modelTests("in a few scenarios, the library does what the naive model does", {
  "anything, on small graphs": 20,
  "rebuilds with early cut-off": 8,
  "merges around failures": 4,
  "crowded pools": 5,
  "nodes that come and go": 3,
  "anything, with needs and control": 4,
  "nested needs that fail": 6,
  "needs with early cut-off": 8,
  "needs in crowded pools": 5,
  "waits beside needs, in crowded pools": 5,
  "needs amid merges and restores": 8,
  "found nodes that come and go": 2,
  "changing targets": 3,
  "graphs past 32 nodes": 1
})
