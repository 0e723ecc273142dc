import { execFileSync } from "node:child_process"
import { pathToFileURL } from "node:url"
import { chromium } from "playwright-core"

/** Opens a file in the Chromium on PATH, or the one in CHROMIUM, and waits for its script to set a title. */
export const titleOf = async (file: string) => {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim()
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] })
  try {
    const page = await browser.newPage()
    await page.goto(pathToFileURL(file).href)
    await page.waitForFunction("document.title !== ''", undefined, { timeout: 120_000 })
    return await page.title()
  } finally {
    await browser.close()
  }
}
