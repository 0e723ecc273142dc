import { describe, expect, it } from "vitest"
import { play, type Transcript } from "./Transcript.js"

const running = () => play({ p: { maxRetries: 1 } }).takes("p")
const same = { digest: "x" }

describe("an unfinished found node", () => {
  it.each<[string, (queue: Transcript) => Transcript]>([
    ["is released", (queue) => queue.release("p")],
    ["is retried", (queue) => queue.fail("p")],
    ["fails", (queue) => queue.fail("p", { retry: false })],
    ["is done", (queue) => queue.done("p")],
    ["is canceled", (queue) => queue.cancel("p")],
    ["is invalidated", (queue) => queue.invalidate("p")],
    ["is forced", (queue) => queue.force("p")]
  ])("goes, at any depth, when its task %s", (_, end) => {
    const queue = running()
      .need("p", { a: "", b: "a" })
      .takes("a")
      .need("a", { c: "" })
      .takes("c")
      .isAtVersion(2)
    expect(
      end(queue)
        .events.slice(1)
        .map(({ _tag, id }) => `${_tag} ${id}`)
    ).toEqual(["NodeRemoved a", "NodeRemoved b", "NodeRemoved c"])
    queue.has("p").isAtVersion(3).done("c").gives(false)
  })

  it("stays while another task needs it, directly or through found nodes", () => {
    play({ p: "", q: "" })
      .takes("p q")
      .need("p", { a: "", b: { after: ["a"] }, c: "b", other: "" })
      .need("q", "c")
      .cancel("p")
      .has("p q a b c")
      .runs("a b c")
      .emits("NodeDone c, NodeResumed q")
  })

  it("goes once, and in the order added", () => {
    const queue = play({ p: "", q: "" }).takes("p q").need("q", { a: "", b: "a", c: "a", d: "b c", e: "" })
    queue.need("p", "e").need("p", "d").cancel("q").cancel("p")
    queue.emits("NodeCanceled p, NodeRemoved a, NodeRemoved b, NodeRemoved c, NodeRemoved d, NodeRemoved e")
  })

  it("is in demand through both kinds of edge, but not through a node that has run", () => {
    const queue = running().need("p", { a: "", b: "", c: { deps: ["a"], after: ["b"] } })
    queue.runs("a b").takes("c").fail("c").has("p a b c")
  })

  it("goes when it is no longer listed", () => {
    play({ p: "", q: "" })
      .takes("p q")
      .need("p", { a: "", b: "a" })
      .need("q", "b")
      .cancel("p")
      .add({ r: { priority: 1 } })
      .takes("r")
      .need("r", { b: "" })
      .has("p q b r")
  })

  it("goes when it is invalidated, and comes back when it is asked for", () => {
    running()
      .need("p", { a: "" })
      .runs("a")
      .done("p")
      .invalidate("a")
      .emits("NodeInvalidated a, NodeInvalidated p, NodeRemoved a")
      .takes("p")
      .need("p", { a: "" })
      .runs("a")
  })

  it("stays if it is stuck for good, for the sake of one that ran after it", () => {
    running()
      .need("p", { a: "", b: "a", c: { after: ["b"] } })
      .takes("a")
      .fail("a")
      .runs("c")
      .done("p")
      .has("p a b c")
      .needs("p", "a c")
      .invalidate("a")
      .has("p")
  })

  it("takes a canceled node that lists it along, and a DONE task keeps nothing of them", () => {
    running()
      .need("p", { a: "" })
      .runs("a")
      .release("p")
      .takes("p")
      .need("p", { b: "", c: "a b" })
      .cancel("c")
      .done("p")
      .has("p")
  })

  it("leaves to the root what a finished found task held through them", () => {
    const queue = running().need("p", { a: "" }).runs("a").need("p", { m: "" }).takes("m")
    queue.need("m", { b: "", c: "a b" }).cancel("c").done("m").has("p a m").keeps("m", "").keeps("p", "a")
  })
})

describe("a finished found node", () => {
  /** `leaf` is DONE, under `mid`, which still runs. */
  const nested = () => running().need("p", { mid: "" }).takes("mid").need("mid", { leaf: "" }).runs("leaf")

  it.each<[string, (queue: Transcript) => Transcript]>([
    ["a retry", (queue) => queue.fail("p")],
    ["a rerun", (queue) => queue.invalidate("p").done("p")],
    ["a cancellation", (queue) => queue.cancel("p").invalidate("p")],
    ["a pruning merge", (queue) => queue.merge({ p: { fingerprint: "2" } }).done("p")],
    ["a restore", (queue) => queue.restore()]
  ])("survives %s, at any depth", (_, interrupt) => {
    interrupt(nested())
      .has("p leaf")
      .keeps("p", "leaf")
      .takes("p")
      .need("p", { mid: "" })
      .takes("mid")
      .need("mid", { leaf: "" })
      .emits("")
      .done("mid")
      .done("p")
      .has("p leaf mid")
  })

  it("survives when it was only listed by one that goes", () => {
    play({ p: "", q: "" })
      .takes("p q")
      .need("q", { a: "", b: "a" })
      .need("p", "b")
      .runs("a")
      .remove("q")
      .release("p")
      .keeps("p", "a")
  })

  it("survives under each of several nodes that go at once", () => {
    const queue = running().need("p", { m: "", n: "" }).takes("m n").need("m", { a: "" }).need("n", { b: "" })
    queue.runs("a b").release("p").keeps("p", "a b")
  })

  it("is never left to keep itself", () => {
    const queue = running()
      .need("p", { m: "" })
      .takes("m")
      .need("m", { a: "" })
      .runs("a")
      .release("m")
      .takes("m")
    queue.add({ q: "" }).takes("q").need("q", { a: "m" }).cancel("q").has("p m q").keeps("m", "")
  })

  it("goes if the id of its root has become that of a found node", () => {
    const queue = nested().add({ q: "" }).takes("q").need("q", "mid").release("mid").remove("p")
    queue.need("q", { p: "" }).runs("mid").has("mid q p")
  })

  it("is kept for a task that must run again because a node above it went", () => {
    const queue = play({ d: "", p: "" }, { earlyCutoff: true }).runs("d", same).takes("p")
    queue.need("p", { k: "", a: "d k" }).runs("k a", same).done("p", same)
    queue.invalidate("d").runs("d").has("d p k").keeps("p", "k")
  })

  it("goes once its declared node is DONE without it, or is removed", () => {
    nested().release("p").runs("p").emits("NodeDone p, NodeRemoved leaf")
    nested().release("p").force("p").has("p")
    nested().done("mid").done("p").remove("p").has("").isAtVersion(4)
    nested().release("p").takes("p").fail("p", { retry: false }).has("p leaf")
  })

  it("stays until the last of its declared nodes has finished without it", () => {
    play({ p: "", q: "" })
      .takes("p q")
      .need("p", { a: "" })
      .need("q", "a")
      .runs("a")
      .release("p")
      .release("q")
      .runs("p")
      .has("p q a")
      .runs("q")
      .has("p q")
  })

  it("is left to the declared node when the found one above it finishes without it", () => {
    nested()
      .release("mid")
      .keeps("mid", "leaf")
      .runs("mid")
      .keeps("mid", "")
      .keeps("p", "leaf")
      .done("p")
      .has("p mid")
    nested().cancel("mid").keeps("p", "leaf")
    nested().done("mid").done("p").force("mid").keeps("mid", "").keeps("p", "mid leaf")
  })

  it("goes then, if that declared node is DONE or gone", () => {
    const shared = () => nested().add({ q: "" }).takes("q").need("q", "mid").release("mid")
    shared().done("p").runs("mid").has("p mid q")
    shared().remove("p").runs("mid").has("mid q")
  })

  it("stays FAILED over a retry of its task", () => {
    running()
      .need("p", { a: "" })
      .takes("a")
      .fail("a")
      .fail("p")
      .takes("p")
      .need("p", { a: "" })
      .emits("")
      .shows("a FAILED")
  })

  it("goes with a declared node that it lists", () => {
    const built = () =>
      play({ d: "", p: "" }).runs("d").takes("p").need("p", { k: "", a: "d k" }).runs("k a").done("p")
    built().remove("d").emits("NodeRemoved d, NodeRemoved a, NodeInvalidated p").has("p k")
    built()
      .merge({ p: "" })
      .gives({ added: [], removed: ["d", "a"], changed: [], invalidated: ["p"] })
    built().merge({ d: "", p: "" }).emits("").has("d p k a")
  })
})

describe("a declared node", () => {
  const waiting = () => running().need("p", { a: "", b: "a" })
  const problem = (field: string) => ({
    problems: [
      { _tag: "InvalidField", id: "x", field, detail: '"a" was found by a task: use need, or declare it too' }
    ]
  })

  it("may not list a found one", () => {
    waiting()
      .add({ x: "p a" })
      .isRefused("InvalidGraph", problem("deps"))
      .patch({ x: { after: ["a"] } })
      .isRefused("InvalidGraph", problem("after"))
      .add({ x: "p", y: "x" })
  })

  it("is what a found one becomes when a merge has it", () => {
    waiting().patch({ a: "", x: "a" }).cancel("p").has("p a x")
    waiting().patch({ b: "" }).cancel("p").has("p b")
    waiting().runs("a").release("p").patch({ a: "" }).keeps("p", "").runs("p").has("p a")
  })
})

describe("early cut-off across need edges", () => {
  const built = () =>
    play({ src: "", d: "", p: "" }, { earlyCutoff: true })
      .runs("src d", same)
      .takes("p")
      .need("p", "d", { a: "src" })
      .runs("a", same)
      .done("p", same)

  it("reuses a task whose needs come back the same, and waits for them meanwhile", () => {
    built()
      .invalidate("d")
      .shows("p DIRTY")
      .says("p", "WaitingForDeps", '"p" waits for "d"; "d" is ready and waits for a worker')
      .runs("d", same)
      .emits("NodeDone d, NodeReused p")
      .needs("p", "d a")
    built().invalidate("src").runs("src", same).emits("NodeDone src, NodeReused a, NodeReused p")
  })

  it("runs it when one differs, has no digest, fails or goes", () => {
    built().invalidate("d").runs("d", { digest: "y" }).shows("p READY").needs("p", "").keeps("p", "a")
    built().invalidate("d").runs("d").shows("p READY")
    built().invalidate("d").force("d").shows("p READY")
    built()
      .invalidate("src")
      .runs("src", { digest: "y" })
      .emits("NodeDone src, NodeRemoved a")
      .shows("p READY")
    built().invalidate("a").shows("p READY")
    play({ p: "", d: "" }, { earlyCutoff: true })
      .takes("p d")
      .fail("d")
      .need("p", "d")
      .done("p", same)
      .invalidate("d")
      .takes("d")
      .fail("d")
      .shows("p READY")
  })

  it("runs it each time that a need has no digest", () => {
    play({ p: "", d: "" }, { earlyCutoff: true })
      .takes("p")
      .need("p", "d")
      .runs("d")
      .done("p", same)
      .invalidate("d")
      .runs("d")
      .shows("p READY")
  })

  it("does not wait for old needs once a dep differs", () => {
    play({ dep: "", d: "", p: "dep" }, { earlyCutoff: true })
      .runs("dep d", same)
      .takes("p")
      .need("p", "d")
      .done("p", same)
      .invalidate("d dep")
      .runs("dep", { digest: "y" })
      .shows("p d READY")
  })

  it("keeps what it saw of its needs when a merge reorders its deps", () => {
    const queue = play({ a: "", b: "", d: "", p: "a b" }, { earlyCutoff: true })
    queue.runs("a b", same).runs("d", { digest: "d" }).takes("p").need("p", "d").done("p", same)
    queue.patch({ p: "b a" }).invalidate("d").runs("d", { digest: "d" }).shows("p DONE")
  })

  it("finds no cycle in what a DIRTY node needed last time", () => {
    const queue = built()
      .add({ bystander: "", mid: "p" })
      .takes("bystander")
      .need("bystander", "d")
      .done("bystander", same)
      .runs("mid", same)
    queue
      .invalidate("d")
      .takes("d")
      .need("d", "mid")
      .shows("p READY, bystander DIRTY")
      .needs("bystander", "d")
    queue.runs("p", same).emits("NodeDone p, NodeReused mid, NodeRemoved a, NodeResumed d")
  })

  it("still finds a cycle beside it", () => {
    built()
      .add({ x: "p d" })
      .invalidate("d")
      .takes("d")
      .need("d", "x")
      .isRefused("InvalidGraph", { problems: [{ path: ["d", "x", "d"] }] })
      .shows("p DIRTY")
  })
})
