/**
 * A call of `Job.need` lends its services to the jobs that it finds. Those services may be released as soon as the call
 * is over. So it first stops the jobs that have used them, which then start again with those of another call.
 */
import { mapServices } from "@topoqueue/compat/Callers"
import { onAbort, stopChildren, withFiber } from "@topoqueue/compat/Fibers"
import * as Effect from "effect/Effect"
import { Signal } from "../Signal.js"

export type Services = ReadonlyMap<string, unknown>

/** One call of `Job.need`. */
export class Lender {
  private readonly loans = new Set<Loan>()
  private readonly change = new Signal()
  private isOver = false

  /** `services` are those that the call has and the run lacks. The run's own outlast every call. */
  constructor(readonly services: Services) {}

  add(loan: Loan): void {
    this.loans.add(loan)
    if (this.isOver) loan.stop()
  }

  remove(loan: Loan): void {
    this.loans.delete(loan)
    this.change.notify()
  }

  /** Stops the attempts that have used the services. */
  end(): void {
    this.isOver = true
    for (const loan of this.loans) loan.stop()
  }

  get hasLoans(): boolean {
    return this.loans.size > 0
  }

  awaitLoans(): Effect.Effect<void> {
    return this.change.until(() => !this.hasLoans)
  }
}

/** What one attempt at a job borrows. It is tied to no call until it reads a lent service, and so need not start again. */
export class Loan {
  private isTied = false

  /** `oldest` gives the oldest call that still waits for the job. */
  constructor(
    private lender: Lender,
    private readonly oldest: () => Lender | undefined,
    readonly stop: () => void
  ) {}

  provide<A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
    return mapServices(effect, (own) => this.beside(own))
  }

  /** The fibers that the attempt forks have the services too, so the loan ends only once they have. */
  during<A, R>(attempt: Effect.Effect<A, never, R>): Effect.Effect<A, never, R> {
    const end = withFiber<void>((fiber) => Effect.map(stopChildren(fiber), () => this.lender.remove(this)))
    return Effect.ensuring(
      onAbort(attempt, () => end),
      end
    )
  }

  private get lent(): Services {
    if (!this.isTied) this.lender = this.oldest() ?? this.lender
    return this.lender.services
  }

  private borrow(): Services {
    const { lent } = this
    if (!this.isTied) {
      this.isTied = true
      this.lender.add(this)
    }
    return lent
  }

  /** A map of both kinds of service. Any use of it but a lookup, such as a copy, counts as reading them all. */
  private beside(own: Services): Services {
    const lookUps: Partial<Services> = {
      has: (key) => this.lent.has(key) || own.has(key),
      get: (key) => (this.lent.has(key) ? this.borrow() : own).get(key)
    }
    let all: Services | undefined
    return new Proxy(own, {
      get: (_, name) => {
        if (name === "has" || name === "get") return lookUps[name]
        if (name === "size") return new Set([...own.keys(), ...this.lent.keys()]).size
        const member: unknown = Reflect.get((all ??= new Map([...own, ...this.borrow()])), name)
        return typeof member === "function" ? (member.bind(all) as unknown) : member
      }
    })
  }
}
