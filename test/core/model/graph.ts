/** The model's graph algorithms, as plain as they can be. Nothing here comes from the library. */

export interface Spec {
  id: string
  deps: ReadonlyArray<string>
  after: ReadonlyArray<string>
  priority: number
  maxRetries: number
  cost: number
  resources: Readonly<Record<string, number>>
  fingerprint: string | undefined
  payload: number
}

export const waitsFor = (spec: Spec) => [...spec.deps, ...spec.after]

export const sameSet = (a: Iterable<string>, b: Iterable<string>) =>
  JSON.stringify([...a].sort()) === JSON.stringify([...b].sort())

/** For each id, the nodes that name it. */
export const inverse = (specs: ReadonlyArray<Spec>, edges: (spec: Spec) => ReadonlyArray<string>) => {
  const named = new Map(specs.map((spec) => [spec.id, [] as Array<string>]))
  for (const spec of specs) for (const id of edges(spec)) named.get(id)?.push(spec.id)
  return named
}

export const closure = (starts: Iterable<string>, next: (id: string) => Iterable<string>) => {
  const reached = new Set(starts)
  for (const id of reached) for (const other of next(id)) reached.add(other)
  return reached
}

export const downstream = (specs: ReadonlyArray<Spec>, starts: Iterable<string>, edges = waitsFor) => {
  const named = inverse(specs, edges)
  return closure(starts, (id) => named.get(id)!)
}

/** A recursive function of an id that works each answer out once. */
export const memo = <A>(f: (id: string, self: (id: string) => A) => A) => {
  const answers = new Map<string, A>()
  const self = (id: string): A => {
    if (!answers.has(id)) answers.set(id, f(id, self))
    return answers.get(id)!
  }
  return self
}

/** The groups of nodes that can all reach each other. Every cycle must pass through one of `suspects`. */
const tangles = (byId: Map<string, Spec>, suspects: ReadonlyArray<Spec>) => {
  const specs = [...byId.values()]
  const upstream = (id: string) => waitsFor(byId.get(id)!).filter((other) => byId.has(other))
  const groups: Array<Array<string>> = []
  for (const { id } of suspects) {
    const above = closure(upstream(id), upstream)
    if (above.has(id) && !groups.flat().includes(id))
      groups.push([...downstream(specs, [id])].filter((other) => above.has(other)))
  }
  return groups
}

export interface Faults {
  problems: Array<string>
  tangles: Array<Array<string>>
  graph: Map<string, Spec>
}

/** What is wrong with putting `incoming` beside `staying`. */
export const faultsOf = (
  staying: ReadonlyArray<Spec>,
  incoming: ReadonlyArray<Spec>,
  pools: Readonly<Record<string, number>>,
  suspects = incoming
): Faults | undefined => {
  const graph = new Map<string, Spec>()
  const problems: Array<string> = []
  for (const spec of [...staying, ...incoming]) {
    if (graph.has(spec.id)) problems.push(`DuplicateId ${spec.id}`)
    graph.set(spec.id, spec)
  }
  for (const spec of [...staying, ...incoming]) {
    for (const id of waitsFor(spec)) if (!graph.has(id)) problems.push(`MissingDependency ${spec.id} ${id}`)
    if (Number.isNaN(spec.priority)) problems.push(`InvalidField ${spec.id} priority`)
    if (Object.entries(spec.resources).some(([pool, need]) => !(need <= pools[pool]!)))
      problems.push(`InvalidField ${spec.id} resources`)
  }
  const found = tangles(graph, suspects)
  return problems.length + found.length === 0 ? undefined : { problems, tangles: found, graph }
}
