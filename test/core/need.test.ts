import { Either } from "effect"
import { Node, QueuePolicy, QueueState, Transition } from "topoqueue"
import { describe, expect, it } from "vitest"
import { idsOf, many, play, words } from "./Transcript.js"

const running = () => play({ p: "" }).takes("p")
const invalid = (id: string, field: string) => ({ problems: [{ _tag: "InvalidField", id, field }] })
const cycle = (path: string) => ({ problems: [{ _tag: "Cycle", path: words(path) }] })

describe("need", () => {
  it("adds what is absent, and waits until all have settled", () => {
    running()
      .need("p", { a: "", b: "a" })
      .gives(["a", "b"])
      .emits("NodeAdded a, NodeAdded b, NodeWaiting p")
      .isAtVersion(1)
      .shows("p RUNNING, a READY, b PENDING")
      .says("p", "WaitingForNeeds", '"p" waits for "a", "b"; "a" is ready and waits for a worker')
      .runs("a")
      .emits("NodeDone a")
      .says("p", "WaitingForNeeds", '"p" waits for "b"; "b" is ready and waits for a worker')
      .runs("b")
      .emits("NodeDone b, NodeResumed p")
      .says("p", "Running", '"p" is running')
      .done("p")
      .has("p a b")
      .needs("p", "a b")
      .isAtVersion(1)
      .isFinished()
  })

  it("takes one id, one node, or any iterable, and gives each id once", () => {
    const queue = play({ p: "", dd: "" }).takes("p")
    const ask = (what: any) => queue.step(Transition.need(queue.tasks.p, what))
    ask("dd").gives(["dd"])
    ask(Node.make("a")).gives(["a"])
    ask(new Set(["b", Node.make("c"), "dd", Node.make("b"), Node.make("c"), "c"])).gives(["b", "c", "dd"])
    ask([]).gives([]).emits("").needs("p", "dd a c b")
  })

  it("does not wait for what has settled, and changes nothing when it asks again", () => {
    running()
      .need("p", { a: "" })
      .runs("a")
      .need("p", { a: "" })
      .emits("")
      .isAtVersion(1)
      .need("p", "a")
      .emits("")
  })

  it("waits once for several calls", () => {
    running()
      .need("p", { a: "" })
      .need("p", { b: "" })
      .emits("NodeAdded b")
      .runs("a")
      .emits("NodeDone a")
      .runs("b")
      .emits("NodeDone b, NodeResumed p")
  })

  it("only waits for a declared node, whatever it is given", () => {
    const queue = play({ p: "", d: { payload: 1 } })
      .takes("p")
      .need("p", { d: { payload: 2, deps: ["ghost"] } })
    expect(queue.emits("NodeWaiting p").isAtVersion(0).node("d").payload).toBe(1)
    queue.release("p").has("p d").keeps("p", "")
  })

  it("goes on when a node fails, is canceled or is stuck, and no cascade reaches it", () => {
    const waiting = () => running().need("p", { a: "", b: "a" })
    waiting().takes("a").fail("a").emits("NodeFailed a, NodeResumed p")
    waiting().takes("a").fail("a", { cascade: true }).emits("NodeFailed a, NodeCanceled b, NodeResumed p")
    waiting().cancel("a").emits("NodeCanceled a, NodeResumed p").done("p").gives(true)
  })

  it("is refused for an unknown id or a bad node", () => {
    running()
      .need("p", { a: "" }, "ghost")
      .isRefused("UnknownNode", { id: "ghost" })
      .need("p", { a: "ghost" })
      .isRefused("InvalidGraph", { problems: [{ _tag: "MissingDependency" }] })
      .need("p", { a: { resources: { gpu: 1 } } })
      .isRefused("InvalidGraph", invalid("a", "resources"))
      .need("p", { a: { payload: 1 } }, { a: { payload: 2 } })
      .isRefused("InvalidGraph", { problems: [{ _tag: "DuplicateId", id: "a" }] })
      .has("p")
  })

  it("is refused for a run that has ended or will not count", () => {
    const late = (state: string) => ({ id: "p", state, operation: "need" })
    running().done("p").need("p", { a: "" }).isRefused("InvalidTransition", late("DONE"))
    running().invalidate("p").need("p", { a: "" }).isRefused("InvalidTransition", late("RUNNING"))
    running().remove("p").need("p", { a: "" }).isRefused("InvalidTransition", late("CANCELED"))
  })

  it("holds for many needs of one task, and many tasks that need one", () => {
    const parts = many(70)
    const queue = running()
      .need("p", parts)
      .needs("p", idsOf(parts))
      .runs(idsOf(parts))
      .emits("NodeDone n69, NodeResumed p")
    queue.need("p", "n3").release("p").keeps("p", idsOf(parts)).runs("p").has("p")
    const hub = play(many(20)).takes(idsOf(many(20)))
    for (const id of Object.keys(many(20)).reverse()) hub.need(id, { hub: "" })
    expect(hub.release("n7").takes("hub").done("hub").events).toHaveLength(20)
  })
})

describe("a need that would close a cycle", () => {
  it("is refused, with the path", () => {
    running().need("p", "p").isRefused("InvalidGraph", cycle("p p"))
    running().need("p", { a: "", b: "p" }).isRefused("InvalidGraph", cycle("p b p")).has("p")
    running()
      .need("p", { a: "" })
      .takes("a")
      .need("a", { b: "" })
      .takes("b")
      .need("b", "p")
      .isRefused("InvalidGraph", cycle("b p a b"))
  })

  it.each([
    ["below the task", { ...many(6, () => "p"), a: "p", b: { after: ["a"] }, c: "b" }],
    ["above the node", { ...many(6), a: "p", b: { after: ["a"] }, c: `${idsOf(many(6))} b` }]
  ])("is found when most of the graph is %s", (_, sketch) => {
    play({ p: { priority: 1 }, ...sketch })
      .takes("p")
      .need("p", "c")
      .isRefused("InvalidGraph", cycle("p c b a p"))
  })

  it("is not mistaken for a diamond", () => {
    play({ p: { priority: 1 }, top: "", a: "top", b: "a", end: "p b", last: "end" })
      .takes("p")
      .need("p", "b a")
      .emits("NodeWaiting p")
  })

  it("is refused through a node that was forced ahead of the task", () => {
    play({ p: "", late: { after: ["p"] }, q: "" })
      .takes("p q")
      .force("late")
      .need("q", "late")
      .done("q")
      .need("p", "q")
      .isRefused("InvalidGraph", cycle("p q late p"))
      .invalidate("p")
      .gives(["p", "late", "q"])
  })
})

describe("need edges", () => {
  const built = () =>
    play({ d: "", p: "", end: "p" })
      .takes("p d")
      .done("d")
      .need("p", "d", { a: "" })
      .runs("a")
      .done("p")
      .runs("end")

  it("pass invalidation on, and go with it", () => {
    const queue = built()
    expect(Either.getOrThrow(QueueState.rebuildSet(queue.state, "a"))).toEqual(["a", "p", "end"])
    expect(queue.picture.edges).toEqual([
      ["d", "p"],
      ["a", "p"],
      ["p", "end"]
    ])
    queue.invalidate("d").gives(["d", "p", "end"]).needs("p", "").keeps("p", "a").shows("p d READY, a DONE")
  })

  it("supersede a task that waits, which then does not go on", () => {
    play({ p: "", d: "" })
      .takes("p")
      .need("p", "d")
      .invalidate("d")
      .gives(["d", "p"])
      .runs("d")
      .emits("NodeDone d")
      .done("p")
      .gives(false)
      .runs("p")
  })

  it("invalidate the needers of a removed node", () => {
    built().remove("d").emits("NodeRemoved d, NodeInvalidated p, NodeInvalidated end")
    built().remove("a").shows("p READY").has("d p end")
    built()
      .merge({ p: "", end: "p" })
      .gives({ added: [], removed: ["d"], changed: [], invalidated: ["p", "end"] })
  })

  it("give way to a merge that turns them round", () => {
    built().patch({ d: "end" }).shows("p READY, end d DIRTY").needs("p", "").runs("p end d")
    built().patch({ end: "p d" }).shows("p DONE").needs("p", "d a")
  })

  it("stay with a task that has FAILED, and not with one that is retried", () => {
    const asked = (maxRetries: number) =>
      play({ p: { maxRetries } }).takes("p").need("p", { a: "" }).runs("a").fail("p")
    asked(0).needs("p", "a").invalidate("a").shows("p READY")
    asked(1).needs("p", "").keeps("p", "a")
  })

  it("to what has not settled go when the task ends", () => {
    play({ p: "", d: "" }).takes("p").need("p", "d", { a: "" }).done("p").needs("p", "").has("p d")
  })

  it("to a stuck found node move to what it is stuck behind", () => {
    play({ p: { priority: 1 }, ok: "", bad: "", stuck: "bad" })
      .takes("p bad")
      .fail("bad")
      .runs("ok")
      .need("p", { a: "ok stuck", b: "a" })
      .done("p")
      .has("p ok bad stuck")
      .needs("p", "stuck")
      .invalidate("bad")
      .gives(["bad", "stuck", "p"])
  })
})

describe("a changed definition", () => {
  const v = (fingerprint: string) => ({ a: { fingerprint } })
  const two = () => play({ p: "", q: "" }).takes("p q")

  it("invalidates a found node as a merge would", () => {
    const again = () => running().need("p", v("1")).runs("a").release("p").takes("p")
    again().need("p", v("2")).emits("NodeInvalidated a, NodeWaiting p").isAtVersion(2).runs("a")
    again()
      .need("p", { b: "", a: { fingerprint: "1", deps: ["b"] } })
      .runs("b a")
    const updated = again().need("p", { a: { fingerprint: "1", payload: 7 } })
    expect(updated.emits("").isAtVersion(2).node("a").payload).toBe(7)
  })

  it("is refused if the task rests on the old one", () => {
    const problems = [
      { id: "a", field: "definition", detail: "the task already rests on another definition of it" }
    ]
    running().need("p", v("1")).need("p", v("2")).isRefused("InvalidGraph", { problems })
    running()
      .need("p", v("1"), { b: "a" })
      .runs("a")
      .release("p")
      .takes("p")
      .need("p", { b: "a", c: "" })
      .need("p", v("2"))
      .isRefused("InvalidGraph", { problems })
  })

  const disputed = () => two().need("p", v("1")).need("q", v("2")).done("p").gives(false).takes("a p")

  it("is refused when two tasks keep disagreeing", () => {
    const detail = "tasks keep asking for it with different deps, after, priority or fingerprint"
    disputed()
      .need("p", v("1"))
      .isRefused("InvalidGraph", { problems: [{ id: "a", detail }] })
      .need("p", v("2"))
  })

  it("is refused when they disagree about what is upstream of a need", () => {
    const queue = two().need("p", v("1"), { b: "a" }).runs("a b").release("p").takes("p").need("p", "b")
    queue
      .need("q", v("2"))
      .done("p")
      .gives(false)
      .takes("a p")
      .need("p", v("1"))
      .isRefused("InvalidGraph", invalid("a", "definition"))
  })

  it("is no dispute while no other task needs the node", () => {
    const queue = running()
    for (const version of words("1 2 1 2")) queue.need("p", v(version)).runs("a").release("p").takes("p")
  })

  it("may be asked for again after a change from outside", () => {
    const asksAgain = (queue: ReturnType<typeof play>) =>
      queue.need("p", v("1")).emits("NodeInvalidated a, NodeInvalidated q, NodeWaiting p")
    const withSpare = () =>
      two()
        .add({ x: { priority: -1 } })
        .need("p", v("1"))
        .need("q", v("2"))
        .done("p")
        .takes("a p")
    asksAgain(withSpare().add({ y: "" }))
    asksAgain(withSpare().patch({ y: "" }))
    asksAgain(withSpare().invalidate("x"))
    asksAgain(withSpare().remove("x"))
    asksAgain(withSpare().force("x"))
    withSpare().patch({}).invalidate("").need("p", v("1")).isRefused("InvalidGraph")
  })
})

describe("a task that waits", () => {
  const gpu = { resources: { gpu: 1 } }

  it("holds no units, at any depth", () => {
    play({ p: gpu }, gpu)
      .takes("p")
      .need("p", { a: gpu })
      .takes("a")
      .need("a", { b: gpu })
      .runs("b")
      .emits("NodeDone b, NodeResumed a")
      .done("a")
      .emits("NodeDone a, NodeResumed p")
      .done("p")
  })

  const inLine = (policy?: QueuePolicy.QueuePolicy<unknown>) =>
    play({ p: gpu, hog: gpu }, { ...gpu, policy })
      .takes("p")
      .need("p", { a: "" })
      .takes("hog a")
      .add({ next: { ...gpu, priority: 9 } })
      .done("a")
      .emits("NodeDone a")

  it.each([
    ["by priority", undefined],
    ["first in, first out", QueuePolicy.layerFifo],
    ["that scores -Infinity", { score: () => [-Infinity] }]
  ])("takes them back ahead of nodes that have not started, under a policy %s", (_, policy) => {
    inLine(policy)
      .says("p", "WaitingForResources", '"p" has what it needed and waits for room in "gpu"')
      .done("hog")
      .emits("NodeDone hog, NodeResumed p")
      .takesNothing()
      .done("p")
      .runs("next")
  })

  it("leaves that line if it ends, is invalidated or needs more", () => {
    inLine().done("p").done("hog").emits("NodeDone hog").runs("next")
    inLine().cancel("p").done("hog").runs("next")
    inLine().invalidate("p").done("hog").emits("NodeDone hog").runs("next")
    inLine()
      .need("p", { b: "" })
      .emits("NodeAdded b")
      .done("hog")
      .runs("next b")
      .emits("NodeDone b, NodeResumed p")
    inLine().need("p", "a").done("hog").emits("NodeDone hog, NodeResumed p")
  })

  it("goes on with all others that fit, in the order that they became READY", () => {
    play({ p: gpu, q: gpu, r: gpu }, { resources: { gpu: 3 } })
      .takes("p q r")
      .need("r", { a: "" })
      .need("q", "a")
      .need("p", "a")
      .resize("gpu", 2)
      .runs("a")
      .emits("NodeDone a, NodeResumed p, NodeResumed q")
      .resize("gpu", 0)
      .says("r", "WaitingForResources", '"r" has what it needed and needs 1 of "gpu", which now holds 0')
      .resize("gpu", 3)
      .emits("NodeResumed r")
  })

  it("keeps its place, its edges and its targets when the graph is compacted", () => {
    const queue = play({ ...many(40, () => ({ priority: -1 })), p: gpu, hog: gpu, q: "", late: "" }, gpu)
    queue.takes("p").need("p", { a: "" }).takes("hog q late a").done("a").release("late", { retryAfter: 5 })
    queue
      .need("q", { kept: "" })
      .runs("kept")
      .release("q")
      .takes("q")
      .need("q", { b: "", c: "b" })
      .target("p q hog")
    queue
      .remove(idsOf(many(40)))
      .needs("q", "b c")
      .keeps("q", "kept")
      .done("hog")
      .emits("NodeDone hog, NodeResumed p")
    queue.runs("b c").done("p").done("q").isFinished()
  })
})
