/** The contenders of the jobs table. They take a graph whose last node needs all the others. */
export const jobContenders = {
  "Job.run": { side: "ours", load: async () => (await import("./ours.js")).job },
  "Workers.run": { side: "ours", load: async () => (await import("./ours.js")).workers },
  "Effect.cached": { side: "rival", load: async () => (await import("./plainEffect.js")).cached },
  Deferreds: { side: "rival", load: async () => (await import("./plainEffect.js")).deferreds },
  "better-all": { side: "rival", load: async () => (await import("./betterAll.js")).betterAll }
} as const

export const jobsOnEffect4 = ["Job.run", "Workers.run", "Effect.cached", "Deferreds"] as const
