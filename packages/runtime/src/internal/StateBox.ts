/** A `QueueState` is a core state in a box that can be piped and printed, and shows nothing else. */
import { format } from "@topoqueue/compat/Effects"
import type { State } from "@topoqueue/core/state/State"
import { stats } from "@topoqueue/core/queries/Query"
import * as Inspectable from "effect/Inspectable"
import { type Pipeable, pipeArguments } from "effect/Pipeable"
import type { Invariant } from "effect/Types"

export const TypeId: unique symbol = Symbol.for("topoqueue/QueueState")

/** A graph and its progress. A state never changes, so an old one stays valid and can be branched from. */
export interface QueueState<in out P> extends Pipeable, Inspectable.Inspectable {
  readonly [TypeId]: { readonly _P: Invariant<P> }
}

class StateBox<P> {
  constructor(public core: State<P>) {}

  get [TypeId](): object {
    return StateBox
  }

  pipe(): unknown {
    // eslint-disable-next-line prefer-rest-params -- pipeArguments takes the arguments object
    return pipeArguments(this, arguments)
  }

  toJSON(): unknown {
    return { _id: "QueueState", graphVersion: this.core.graphVersion, stats: stats(this.core) }
  }

  toString(): string {
    return format(this.toJSON())
  }

  [Inspectable.NodeInspectSymbol](): unknown {
    return this.toJSON()
  }
}

export const box = <P>(core: State<P>): QueueState<P> => new StateBox(core) as unknown as QueueState<P>

export const unbox = <P>(state: QueueState<P>): State<P> => (state as unknown as StateBox<P>).core

/** Only for a box that has never been handed out. */
export const refill = <P>(state: QueueState<P>, core: State<P>): void => {
  ;(state as unknown as StateBox<P>).core = core
}
