/** Numbers as spreadsheets in any country write them. */

const plain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const decimalComma = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i
/** One and a half, or fifteen hundred. */
const eitherWay = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/
const grouped = /^([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/

const tidy = (cell: string): string => cell.normalize("NFKC").replace("−", "-")

/** Whether a cell can only have been written with a decimal comma. */
export const showsDecimalComma = (cell: string): boolean => {
  const text = tidy(cell)
  return !eitherWay.test(text) && /^[^,]*,\d+$/.test(text) && parseNumber(text, true) !== undefined
}

/** `undefined` if it is not a finite number. `hasDecimalCommas` is what the file's other cells show. */
export const parseNumber = (cell: string, hasDecimalCommas: boolean): number | "ambiguous" | undefined => {
  const text = tidy(cell)
  if (eitherWay.test(text) && text.includes(",") !== hasDecimalCommas) return "ambiguous"
  const [, whole, , fraction = ""] = grouped.exec(text) ?? []
  const value =
    plain.test(text) || decimalComma.test(text)
      ? Number(text.replace(",", "."))
      : Number(`${whole?.replace(/[., '’]/g, "")}.${fraction}`)
  return Number.isFinite(value) ? value : undefined
}
