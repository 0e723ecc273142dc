import { suspendUntil } from "@topoqueue/compat/Fibers"
import * as Effect from "effect/Effect"

type Resume<A, E> = (news: Effect.Effect<A, E>) => void

/** Fibers that wait for one piece of news. It costs nobody anything until it comes. */
export class Waiters<A, E = never> {
  /** Most have one waiter at a time, which needs no `Set`. */
  private first: Resume<A, E> | undefined = undefined
  private others: Set<Resume<A, E>> | undefined = undefined

  get isEmpty(): boolean {
    return this.first === undefined && !this.others?.size
  }

  /** Gives what `poll` has, or else waits for `tell`. No fiber can come between the two. */
  wait(poll: () => Effect.Effect<A, E> | undefined): Effect.Effect<A, E> {
    return suspendUntil<A, E>((resume) => {
      const news = poll()
      if (news !== undefined) return resume(news)
      if (this.isEmpty) this.first = resume
      else (this.others ??= new Set()).add(resume)
      return Effect.sync(() => {
        if (this.first === resume) this.first = undefined
        else this.others?.delete(resume)
      })
    })
  }

  /** Only schedules the waiters, so it is safe inside a commit. */
  tell(news: Effect.Effect<A, E>): void {
    const { first, others } = this
    this.first = this.others = undefined
    first?.(news)
    if (others !== undefined) for (const resume of others) resume(news)
  }
}

/** Lets any number of fibers wait for a condition. */
export class Signal {
  private readonly waiters = new Waiters<boolean>()

  /** Whoever makes `holds` true must then call `notify`. */
  until(holds: () => boolean): Effect.Effect<void> {
    const wait: Effect.Effect<void> = Effect.flatMap(
      this.waiters.wait(() => (holds() ? met : undefined)),
      (isMet) => (isMet || holds() ? Effect.void : wait)
    )
    return wait
  }

  notify(): void {
    this.waiters.tell(lookAgain)
  }
}

const met = Effect.succeed(true)
const lookAgain = Effect.succeed(false)
