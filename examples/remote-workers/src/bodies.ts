/** What a worker's thread loads: every body that it can run. */
import { countPrimes, sum } from "./primes.js"
import { processor } from "./remote.js"

export default processor([countPrimes, sum])
