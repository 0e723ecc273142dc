import * as V4 from "effect4"

const { Result } = V4

export const Either = {
  ...Result,
  right: Result.succeed,
  left: Result.fail,
  isRight: Result.isSuccess,
  isLeft: Result.isFailure,
  match: (self, { onLeft, onRight }) => Result.match(self, { onFailure: onLeft, onSuccess: onRight })
}

export const Option = { ...V4.Option, fromNullable: V4.Option.fromNullishOr }

export const Chunk = V4.Chunk

export const Deferred = V4.Deferred

export const Cause = {
  ...V4.Cause,
  isDie: V4.Cause.hasDies,
  defects: (cause) =>
    V4.Chunk.fromIterable(cause.reasons.filter(V4.Cause.isDieReason).map(({ defect }) => defect))
}

export const Exit = { ...V4.Exit, isInterrupted: V4.Exit.hasInterrupts }

export const Context = {
  ...V4.Context,
  GenericTag: (id) => V4.Context.Service(id),
  Tag: (id) => () => V4.Context.Service()(id)
}

export const Fiber = {
  ...V4.Fiber,
  poll: (fiber) => V4.Effect.sync(() => V4.Option.fromNullishOr(fiber.pollUnsafe())),
  interrupt: (fiber) => V4.Effect.andThen(V4.Fiber.interrupt(fiber), V4.Fiber.await(fiber))
}

export const Scope = { ...V4.Scope, extend: V4.Scope.provide }

export const FiberId = { threadName: (id) => `#${id}` }
