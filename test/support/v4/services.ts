export * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
export * as NodePath from "@effect/platform-node-shared/NodePath"
