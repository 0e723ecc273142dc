// On Node 20, `--import tsx` does not reach a thread. Compiled code needs no such file.
import { register } from "tsx/esm/api"

register()
export default (await import("./bodies.ts")).default
