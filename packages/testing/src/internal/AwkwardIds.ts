/** Distinct ids that objects, paths, patterns, encodings and case-blind disks are apt to confuse. */
export const awkwardIds = (): ReadonlyArray<string> => [
  ...["", " ", "__proto__", "constructor", "toString", "null", "undefined", "10", "010", "1e1"],
  ...["a", "A", "a ", "a.", "ab", "a/b", "a\\b", "a:b", "a%2Fb", "a.json"],
  ...[".", "..", "../x", "x", "CON", "%", "_", "*", "?", "'", '"'],
  ...["\n", "a\u0000b", "\u00e9", "e\u0301", "😀", "\ud800", "\ud801", "\ufffd"],
  "界".repeat(1000),
  `${"界".repeat(999)}面`
]
