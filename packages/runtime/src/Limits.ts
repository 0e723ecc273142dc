/**
 * How much input a reader takes. Each limit is checked before the JSON is parsed.
 *
 * @module
 */

export { defaults, type Limits } from "@topoqueue/formats/json/Limits"
