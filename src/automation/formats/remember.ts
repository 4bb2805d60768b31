const MOST_REMEMBERED = 500;

/** Keeps recent results of `make`: `Intl` objects and formulas are slow to build, and a loop asks for the same one. */
export function remember<Keys extends string[], Result>(
  make: (...keys: Keys) => Result,
): (...keys: Keys) => Result {
  const results = new Map<string, Result>();
  return (...keys) => {
    const key = keys.join('\0');
    if (!results.has(key)) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(key, make(...keys));
    }
    return results.get(key) as Result;
  };
}
