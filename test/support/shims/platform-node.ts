import { Layer } from "effect4"
import { NodeFileSystem, NodePath } from "../v4/services.js"

export const NodeContext = { layer: Layer.merge(NodeFileSystem.layer, NodePath.layer) }
