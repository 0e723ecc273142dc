import { growth } from "./growth.js"
import { operations } from "./operations.js"
import type { Probe } from "./probe.js"
import { runtime } from "./runtime.js"

export const probes: ReadonlyArray<Probe> = [...operations, ...runtime, ...growth]
