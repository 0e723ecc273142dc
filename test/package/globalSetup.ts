import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { TestProject } from "vitest/node"

declare module "vitest" {
  interface ProvidedContext {
    packDirectory: string
  }
}

/** Only makes a place for the tarball, so that a run which needs none packs none. */
export const setup = (project: TestProject) => {
  const directory = mkdtempSync(join(tmpdir(), "topoqueue-pack-"))
  project.provide("packDirectory", directory)
  return () => rmSync(directory, { recursive: true, force: true })
}
