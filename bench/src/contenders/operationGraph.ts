import { Operation, OperationExecutionManager, OperationStatus } from "@rushstack/operation-graph"
import { NoOpTerminalProvider, Terminal } from "@rushstack/terminal"
import { type Contender, WORKERS } from "./contender.js"

export const operationGraph: Contender = ({ ids, deps }, visit) => {
  const operationFor = (name: string): Operation => {
    const executeAsync = async (): Promise<OperationStatus> => (visit(name), OperationStatus.Success)
    return new Operation({ name, runner: { name, silent: true, executeAsync } })
  }
  const operations = new Map(ids.map((id) => [id, operationFor(id)]))
  ids.forEach((id, node) =>
    deps[node]!.forEach((dep) => operations.get(id)!.addDependency(operations.get(dep)!))
  )
  return new OperationExecutionManager(new Set(operations.values())).executeAsync({
    abortSignal: new AbortController().signal,
    parallelism: WORKERS,
    terminal: new Terminal(new NoOpTerminalProvider())
  })
}
