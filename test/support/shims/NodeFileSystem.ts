import { NodeFileSystem } from "../v4/services.js"

export const { layer } = NodeFileSystem
