/** Which keys mean the same, and which only look as if they list dependencies. */

/** A key without its letter case and word breaks, so that `Depends On` and `depends_on` are one. */
export const normalize = (key: string): string =>
  key
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/(?<=[^\s_-])[\s_-]+/g, "")

/** Edits that turn one word into the other, where swapping two neighbours is one. */
const distance = (a: string, b: string): number => {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swap)
    }
  }
  return rows[a.length]![b.length]!
}

const editsAllowed = [
  ["deps", 1],
  ["after", 1],
  ["depends", 1],
  ["dependson", 2],
  ["dependency", 2],
  ["dependencies", 3]
] as const

const isNearMiss = (word: string): boolean =>
  editsAllowed.some(
    ([target, edits]) => Math.abs(word.length - target.length) <= edits && distance(word, target) <= edits
  )

const ordinaryWords = /^(dept|reps|eps|defs|devs|dips|dps|des|alter)$/

const otherToolsWords =
  /^(needs|requires?|prereq(uisite)?s?|parents|parentids|preds|predecessors?|upstreams?|upstream(task)?ids|blockedby|waits?(for|on)|runafter|before|dependents?|dependants?|children|successors?|downstreams?|edges|links)$/

const standInsForDeps = /^(needs|requires|parents|prereq(uisite)?s?|predecessors?)$/

/** Whether a graph's node that has no `deps` may give them under this key. */
export const standsInForDeps = (key: string): boolean => standInsForDeps.test(normalize(key))

const wordsForId =
  /^_*(node|task|job|step|stage|target|unique|display)?(id|uid|uuid|guid|identifier|key|name|label|title|slug|ref)?$/

/** Whether a node that has no id may have meant this key as one. */
export const looksLikeId = (key: string): boolean => {
  const word = normalize(key)
  return (word !== "" && wordsForId.test(word)) || (word.length <= 7 && distance(word, "nodeid") <= 1)
}

/** No plural such as `children`, whose number would be a count. */
const wordsForOneNode =
  /^(parent|child|next|prev|previous|predecessor|successor|dep|dependency|depends(on)?|needs|requires|prereq(uisite)?|(up|down)stream|blockedby|waits?(for|on)|runs?after)$/

/** Whether a key is a word for one end of an edge. In a node, `from` and the like are as often a range. */
export const namesOneNode = (key: string, isInNode: boolean): boolean => {
  const word = normalize(key).replace(/(node|task)?(id)?$/, "")
  return (
    wordsForOneNode.test(word) ||
    (!isInNode && /^(from|to|source|target|src|dst|u|v|tail|head|before|after|)$/.test(word))
  )
}

/**
 * - `typo`: a slip for one of our own keys.
 * - `word`: as close as a typo, but also a word in its own right, such as `dept`.
 * - `synonym`: what another tool may call its edges.
 */
export type Likeness = "typo" | "word" | "synonym" | "none"

export const likenessToEdges = (word: string): Likeness => {
  if (otherToolsWords.test(word)) return "synonym"
  if (ordinaryWords.test(word)) return "word"
  if (isNearMiss(word)) return "typo"
  return /(?<!in)depend|^deps|deps$|^dep(id|list|node|name)s?$/.test(word) ? "synonym" : "none"
}

export const suggestsEdges = (key: string): boolean =>
  namesOneNode(key, true) || ["typo", "synonym"].includes(likenessToEdges(normalize(key)))

export const mayNameNodes = (value: unknown): boolean =>
  typeof value === "object"
    ? value !== null && Object.keys(value).length > 0
    : typeof value === "number" || (typeof value === "string" && value !== "")

/** Whether taking this key for one of the user's own could drop an edge. */
export const mayHideEdges = (likeness: Likeness, value: unknown, hasDeps: boolean): boolean => {
  if (likeness === "none" || !mayNameNodes(value)) return false
  return likeness === "typo" || (likeness === "word" ? Array.isArray(value) : !hasDeps)
}
