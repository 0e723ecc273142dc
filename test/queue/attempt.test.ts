/** `next`, in every state that an attempt can reach. */
import { expect, it } from "vitest"
import { Attempt, mayGoOn, next, type Trigger } from "../../packages/runtime/src/internal/queue/Attempt.js"

const phaseTriggers = { assigned: ["clears", "ends"], clearing: ["starts", "ends"], running: ["returns"] }
const otherTriggers: Array<Trigger> = [
  "waits",
  "waitEnds",
  "getsUnits",
  "getsWorker",
  "isReported",
  "isReleased",
  "mustStop"
]

const fresh = () => new Attempt({} as never, { act: () => {} })
const nameOf = ({ phase, worker, fate }: Attempt) => `${phase} ${worker} ${fate}`

const steps = (() => {
  const all = []
  const reached = new Map([[nameOf(fresh()), fresh()]])
  for (const before of reached.values()) {
    for (const trigger of [...(phaseTriggers[before.phase] ?? ["ends"]), ...otherTriggers]) {
      const after = Object.assign(fresh(), before)
      all.push({ before, trigger, action: next(after, trigger), after })
      if (!reached.has(nameOf(after))) reached.set(nameOf(after), after)
    }
  }
  return all
})()

const holdsAlways = (title: string, rule: (step: (typeof steps)[number]) => boolean) =>
  it(title, () =>
    expect(
      steps.filter((step) => !rule(step)).map((step) => `${nameOf(step.before)}: ${step.trigger}`)
    ).toEqual([])
  )

it("reaches every phase, worker state and fate", () =>
  expect(new Set(steps.flatMap(({ after }) => nameOf(after).split(" "))).size).toBe(5 + 5 + 4))

holdsAlways("a worker is freed exactly when it stops being held, or is not kept", (step) => {
  const { before, trigger, action, after } = step
  const hadOne = before.worker === "held" || (before.worker === "wantsWorker" && trigger === "getsWorker")
  return (action === "freeWorker") === (hadOne && after.worker !== "held")
})

holdsAlways("whoever comes to want a worker asks for one", ({ before, action, after }) =>
  after.worker === "wantsWorker" && before.worker !== "wantsWorker" ? action === "askForWorker" : true
)

holdsAlways(
  "a handler that is stopping is never held up",
  ({ after }) => after.fate !== "stopping" || mayGoOn(after)
)

holdsAlways(
  "a handler that has reported holds no worker",
  ({ after }) => after.fate !== "reported" || after.worker !== "held"
)

holdsAlways(
  "a worker that is given up stays so",
  ({ before, after }) => before.worker !== "givenUp" || after.worker === "givenUp"
)

holdsAlways(
  "a worker is told once to stop, and interrupted only around its handler",
  ({ before, action, after }) => {
    const isTold = before.fate !== "stopping" && after.fate === "stopping"
    const told = ["clearing", "running"].includes(before.phase) ? "interrupt" : "retire"
    return isTold ? action === told : action !== "interrupt" && action !== "retire"
  }
)

it("a task that waits goes on after its wait, its units and its worker, in that order", () => {
  const attempt = fresh()
  const story = (
    ["starts", "waits", "getsWorker", "waitEnds", "getsWorker", "getsUnits", "getsWorker"] as const
  ).map((trigger) => (next(attempt, trigger), attempt.worker))
  expect(story).toEqual(["held", "waiting", "waiting", "wantsUnits", "wantsUnits", "wantsWorker", "held"])
})
