/** Running the formats' generators with a turn of the event loop after each piece. */
import { EncodeError } from "@topoqueue/runtime/Errors"
import { attempt } from "@topoqueue/runtime/internal/Toolkit"
import type { Slices } from "@topoqueue/formats/snapshot/SnapshotSlices"
import * as Effect from "effect/Effect"
import { nextTurn } from "../RealTime.js"

export const forEachSlice = <E>(
  slices: Slices,
  write: (text: string) => Effect.Effect<unknown, E>
): Effect.Effect<void, E | EncodeError> =>
  Effect.gen(function* () {
    for (;;) {
      const next = yield* Effect.mapError(
        attempt(() => slices.next()),
        ({ path, reason }) => new EncodeError({ path, reason })
      )
      if (next.done) return
      yield* next.value === "" ? nextTurn : write(next.value)
    }
  })
