import * as Node from "@topoqueue/core/graph/Node"
import { cleanUpIn, follow, idsBehind } from "@topoqueue/core/queries/CleanUp"
import { node } from "@topoqueue/core/queries/Query"
import * as Step from "@topoqueue/core/state/Step"
import { cancel } from "@topoqueue/core/transitions/Cancel"
import { load } from "@topoqueue/core/transitions/Reshape"
import * as Runs from "@topoqueue/core/transitions/Runs"
import fc from "fast-check"
import { expect, it } from "vitest"

const earlier = fc.array(fc.nat(), { maxLength: 2 })

const graphs = fc
  .array(fc.record({ deps: earlier, after: earlier }), { maxLength: 12, size: "max" })
  .map((specs) => [
    Node.make("0", {}, undefined),
    ...specs.map(({ deps, after }, i) => {
      const ids = (picks) => picks.map((pick) => `${pick % (i + 1)}`)
      return Node.make(`${i + 1}`, { deps: ids(deps), after: ids(after) }, undefined)
    })
  ])

it("a clean-up that has followed a step is the one that a walk of the graph would find", () => {
  let followed = 0
  fc.assert(
    fc.property(graphs, fc.infiniteStream(fc.nat()), (nodes, picks) => {
      let state = Step.initial({})
      const step = (transition) => {
        const { value, report, state: next } = Step.run(state, 0, transition)
        state = next
        return { value, events: report.events }
      }
      const isIn = (name) => (id) => node(state, id).state === name
      /** Empties its lineup, and fills it again. */
      const shown = (plan) => {
        const ready = []
        for (let id; (id = plan.ready.take(state));) ready.push(id)
        plan.ready.add(state, ready.map(Number))
        return { ...plan, ready: new Set(ready) }
      }

      step((draft) => load(draft, { nodes, metadata: {} }))
      step((draft) => Runs.markFailed(draft, Runs.takeNode(draft, "0"), {}))
      const behind = idsBehind(state, "0")
      let plan = cleanUpIn(state, behind)
      while (plan.toRun.size > 0) {
        const open = [...plan.toRun].filter((id) => !isIn("PENDING")(id))
        const id = open[picks.next().value % open.length]
        const { events } = step((draft) =>
          plan.toCancel.length > 0
            ? cancel(draft, plan.toCancel, false)
            : isIn("READY")(id)
              ? Runs.takeNode(draft, id)
              : Runs.markDone(draft, id)
        )
        const afresh = cleanUpIn(state, behind)
        if (!follow(plan, state, events)) plan = afresh
        else followed++
        expect(shown(plan)).toEqual(shown(afresh))
      }
    }),
    { seed: 1, numRuns: 500 }
  )
  expect(followed).toBeGreaterThan(1_000)
})
