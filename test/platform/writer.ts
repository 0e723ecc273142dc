/** Run by majors.test.ts: fills the directory that it is given, and prints the major that it ran on. */
import { Effect } from "effect"
import { major } from "../support/major.js"
import { writeAll } from "./writeAll.js"

await Effect.runPromise(writeAll(process.argv[2]!))
console.log(major)
