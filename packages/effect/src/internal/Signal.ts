import { suspendUntil } from "@topoqueue/compat/Fibers"
import * as Effect from "effect/Effect"

/** Fibers that wait for one piece of news. It costs nobody anything until it comes. */
export class Waiters<A, E = never> {
  private resumes: Set<(news: Effect.Effect<A, E>) => void> | undefined = undefined

  get isEmpty(): boolean {
    return this.resumes === undefined || this.resumes.size === 0
  }

  /** Gives what `poll` has, or else waits for `tell`. No fiber can come between the two. */
  wait(poll: () => Effect.Effect<A, E> | undefined): Effect.Effect<A, E> {
    return suspendUntil<A, E>((resume) => {
      const news = poll()
      if (news !== undefined) return resume(news)
      const resumes = (this.resumes ??= new Set()).add(resume)
      return Effect.sync(() => void resumes.delete(resume))
    })
  }

  /** Only schedules the waiters, so it is safe inside a commit. */
  tell(news: Effect.Effect<A, E>): void {
    const { resumes } = this
    if (resumes === undefined) return
    this.resumes = undefined
    for (const resume of resumes) resume(news)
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
