import { describe, expect, it } from "vitest"
import { play, type Sketch } from "./Transcript.js"

const same = { digest: "same" }
const other = { digest: "other" }

const built = (sketch: Sketch, rules = {}) =>
  play(sketch, { earlyCutoff: true, ...rules }).runs(Object.keys(sketch).join(" "), same)

describe("early cut-off", () => {
  const chain = { a: "", b: "a", c: "b" }

  it("reuses all that is downstream of a result that came back the same", () => {
    built(chain).invalidate("a").runs("a", same).emits("NodeDone a, NodeReused b, NodeReused c").isFinished()
  })

  it("stops where the change does", () => {
    built(chain).invalidate("a").runs("a", other).runs("b", same).emits("NodeDone b, NodeReused c")
  })

  it("is off unless asked for", () => {
    play(chain).runs("a b c", same).invalidate("a").runs("a b c", same)
  })

  it("needs every input to be the same", () => {
    built({ a: "", b: "", c: "a b" }).invalidate("a b").runs("a", same).runs("b", other).shows("c READY")
  })

  it("takes no digest as a change, every time", () => {
    built(chain).invalidate("a").runs("a b c").invalidate("a").runs("a b c")
  })

  it.each<any>([1, 1n, true])("takes a digest of %o as its text", (digest) => {
    const queue = built(chain).invalidate("a").runs("a b c", { digest })
    queue
      .invalidate("a")
      .runs("a", { digest: String(digest) })
      .isFinished()
  })

  it.each<any>([{}, null])("takes a digest of %o as a change", (digest) => {
    built(chain).invalidate("a").runs("a b c", { digest }).invalidate("a").runs("a b c", { digest })
  })

  it("does not take a reuse as a change, even with no digest", () => {
    play(chain, { earlyCutoff: true })
      .runs("a", same)
      .runs("b c")
      .invalidate("a")
      .runs("a", same)
      .shows("b c DONE")
  })

  it("does not mistake a digest for a state", () => {
    play({ a: "", z: { after: ["a"] } }, { earlyCutoff: true })
      .cancel("a")
      .runs("z")
      .invalidate("a")
      .runs("a", { digest: "CANCELED" })
      .shows("z READY")
  })

  it("runs a node that was itself invalidated, changed or canceled", () => {
    built(chain).invalidate("a b").runs("a b", same).shows("c DONE")
    built(chain)
      .invalidate("a")
      .patch({ b: { deps: ["a"], fingerprint: "new" } })
      .runs("a b", same)
    built(chain).invalidate("a").cancel("b").invalidate("a").runs("a b", same)
  })

  it("remembers through a second invalidation, and through a dep's failure", () => {
    built(chain)
      .invalidate("a")
      .invalidate("a")
      .takes("a")
      .fail("a")
      .invalidate("a")
      .runs("a", same)
      .shows("b c DONE")
  })

  it("matches digests by id when a merge lists the deps in another order", () => {
    play({ a: "", b: "", c: "a b" }, { earlyCutoff: true })
      .runs("a", same)
      .runs("b c", other)
      .patch({ c: "b a" })
      .invalidate("a")
      .runs("a", same)
      .shows("c DONE")
  })

  it("takes nothing from the pool of a node that it reuses", () => {
    const gpu = { resources: { gpu: 1 } }
    built({ a: "", b: { deps: ["a"], ...gpu } }, gpu)
      .invalidate("a")
      .runs("a", same)
      .add({ c: gpu, d: gpu })
      .takes("c")
      .takesNothing()
  })

  it("survives a snapshot", () => {
    built(chain).invalidate("a").restore().runs("a", same).shows("b c DONE")
  })

  it("reuses nothing on a result that is newer than a restored snapshot", () => {
    const queue = built(chain)
    const { snapshot } = queue
    queue.invalidate("a").runs("a", other).runs("b", same).restore(snapshot).shows("a b c DONE")
    expect(queue.snapshot.nodes.map((node) => node.digest)).toEqual([undefined, undefined, "same"])
    queue.invalidate("a").runs("a b", same).shows("c DONE")
  })

  it("knows a restored result as the same though its deps are listed in another order", () => {
    const queue = built({ a: "", b: "", c: "a b" })
    const { snapshot } = queue
    expect(queue.patch({ c: "b a" }).restore(snapshot).snapshot).toEqual(snapshot)
  })

  it("forgets what a snapshot saw if the queue has no cut-off", () => {
    play({}).restore(built(chain).invalidate("a").snapshot).runs("a b c", same)
  })
})

describe("early cut-off across an after edge", () => {
  const sketch = { a: "", b: "a", report: { after: ["b"] } }
  const start = () => play(sketch, { earlyCutoff: true })

  it("reuses when the node is stuck or canceled as before", () => {
    start().cancel("a").runs("report").invalidate("a").cancel("a").emits("NodeCanceled a, NodeReused report")
    start().cancel("b").runs("a report").invalidate("b").cancel("b").shows("report DONE")
  })

  it("runs when the node ends another way", () => {
    built(sketch).invalidate("a").cancel("a").shows("report READY")
    start().cancel("a").runs("report").invalidate("a").cancel("b").runs("a").shows("report READY")
  })

  it("runs after each failure, since no two are known to be the same", () => {
    start()
      .runs("a")
      .takes("b")
      .fail("b")
      .runs("report")
      .invalidate("b")
      .takes("b")
      .fail("b")
      .shows("report READY")
  })
})
