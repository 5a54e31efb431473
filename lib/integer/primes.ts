/** The least prime factor of every integer from 2 to `limit`, by the sieve of Eratosthenes. A prime is its own. */
export function leastFactors(limit: number): Uint32Array {
  const factors = new Uint32Array(limit + 1);
  for (let p = 2; p <= limit; p++) {
    if (factors[p] !== 0) continue;
    factors[p] = p;
    for (let multiple = p * p; multiple <= limit; multiple += p) factors[multiple] ||= p;
  }
  return factors;
}
