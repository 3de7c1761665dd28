/** Characters of source text that one cache keeps, each entry counted as `ENTRY_COST` more. */
const BUDGET = 4_000_000;
const ENTRY_COST = 200;

/**
 * Remembers what a parser gave. Equal attributes then share one immutable value, which saves time and memory,
 * and lets equal outlines share their coverage.
 */
export function cached<Value>(parse: (text: string) => Value): (text: string) => Value {
  const values = new Map<string, Value>();
  let cost = 0;
  return (text) => {
    let value = values.get(text);
    if (value === undefined) {
      value = parse(text);
      if (cost > BUDGET) {
        values.clear();
        cost = 0;
      }
      cost += text.length + ENTRY_COST;
      values.set(text, value);
    }
    return value;
  };
}
