import console from "node:console"
import * as fs from "node:fs"
import { createServer } from "node:http"
import process from "node:process"

const page = fs.readFileSync("dist/index.html")
const server = createServer((_, response) => response.setHeader("content-type", "text/html").end(page))
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}`)
)
