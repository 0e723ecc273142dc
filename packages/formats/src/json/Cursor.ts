/** A position in JSON text, which steps over one token at a time and throws a Fault at a bad one. */
import { quote } from "@topoqueue/core/Wording"
import { Fault } from "./Fault.js"

export const Char = {
  Tab: 0x09,
  LineFeed: 0x0a,
  Return: 0x0d,
  Space: 0x20,
  Quote: 0x22,
  Comma: 0x2c,
  Colon: 0x3a,
  OpenBracket: 0x5b,
  Backslash: 0x5c,
  CloseBracket: 0x5d,
  OpenBrace: 0x7b,
  CloseBrace: 0x7d
} as const

const escape = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
const literal = /true|false|null/y
const everydayNumber = /-?(?:0|[1-9]\d{0,20})(?:\.\d+)?(?![\d.eE])/y
const anyNumber = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const word = /[\p{L}\p{N}_]{1,20}|[^]/uy

/** Why people are most likely to have written what is not JSON. */
const hintFor = (found: string, previous: string | undefined): string => {
  if (found === "/" || found === "#") return " (JSON has no comments)"
  if (found === "`") return " (remove the Markdown fence around the JSON)"
  if (/^['‘’“”]$/.test(found)) return " (JSON has only straight double quotes)"
  if (previous === "," && (found === "]" || found === "}"))
    return " (JSON allows no comma after the last item)"
  return ""
}

export class Cursor {
  private offset = 0

  constructor(private readonly text: string) {}

  /** Steps over the character if it is next. */
  skip(code: number): boolean {
    if (this.peek() !== code) return false
    this.offset++
    return true
  }

  expect(code: number, what: string): void {
    if (!this.skip(code)) throw this.unexpected(what)
  }

  /** Steps over a key, and gives its offset. */
  key(): number {
    this.expect(Char.Quote, "a key in double quotes")
    const start = this.offset - 1
    this.restOfString()
    return start
  }

  scalar(): void {
    if (this.skip(Char.Quote)) return this.restOfString()
    if (this.match(everydayNumber) || this.match(literal)) return
    const start = this.offset
    if (!this.match(anyNumber)) throw this.unexpected("a value")
    if (!Number.isFinite(Number(this.text.slice(start, this.offset)))) {
      throw new Fault(`the number at ${this.place(start)} is too large`)
    }
  }

  end(): void {
    this.peek()
    if (this.offset < this.text.length) throw this.unexpected("the end of the text")
  }

  /** The value of a string that has been stepped over. */
  stringAt(start: number): string {
    const { text } = this
    let end = start + 1
    let hasEscapes = false
    for (let code; (code = text.charCodeAt(end)) !== Char.Quote; end++) {
      if (code !== Char.Backslash) continue
      hasEscapes = true
      end++
    }
    return hasEscapes ? (JSON.parse(text.slice(start, end + 1)) as string) : text.slice(start + 1, end)
  }

  place(offset: number): string {
    let line = 1
    let lineStart = 0
    for (let i = 0; i < offset; i++) {
      const code = this.text.charCodeAt(i)
      if (code === Char.LineFeed || (code === Char.Return && this.text.charCodeAt(i + 1) !== Char.LineFeed)) {
        line++
        lineStart = i + 1
      }
    }
    return `line ${line}, column ${offset - lineStart + 1}`
  }

  /** Steps over white space, and gives the code that follows it. */
  private peek(): number {
    const { text } = this
    for (; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset)
      if (code > Char.Space) return code
      if (code !== Char.Space && code !== Char.LineFeed && code !== Char.Return && code !== Char.Tab)
        return code
    }
    return -1
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    if (!pattern.test(this.text)) return false
    this.offset = pattern.lastIndex
    return true
  }

  private restOfString(): void {
    const { text } = this
    for (;;) {
      let i = this.offset
      let code = text.charCodeAt(i)
      while (code >= Char.Space && code !== Char.Quote && code !== Char.Backslash) code = text.charCodeAt(++i)
      this.offset = i
      if (code === Char.Quote) break
      if (code !== Char.Backslash) throw this.unexpected("a closing quote")
      if (!this.match(escape)) throw this.unexpected("an escape such as \\n, or \\\\ for a backslash")
    }
    this.offset++
  }

  private unexpected(what: string): Fault {
    const { offset, text } = this
    const previous = text.slice(0, offset).trimEnd().at(-1)
    if (!this.match(word)) {
      if (previous === undefined) return new Fault("it is empty")
      return new Fault(`the JSON ends too soon, at ${this.place(offset)}: expected ${what}`)
    }
    const found = text.slice(offset, this.offset)
    const hint = hintFor(found, previous)
    return new Fault(`invalid JSON at ${this.place(offset)}: expected ${what}, found ${quote(found)}${hint}`)
  }
}
