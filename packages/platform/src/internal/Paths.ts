/** The little that we need to know of paths, so that users need not provide a `Path` too. */

/** `directory` is `.` for a bare name. Both `/` and `\` count as separators. */
export const splitPath = (path: string): { readonly directory: string; readonly name: string } => {
  const nameStart = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1
  return { directory: path.slice(0, nameStart) || ".", name: path.slice(nameStart) }
}
