/** One fill or stroke may be cut into this many straight edges. It bounds the time and memory that one takes. */
export const MAX_EDGES = 6_000_000;

export class TooManyEdges extends RangeError {
  constructor() {
    super(`Its fill or stroke has more than ${MAX_EDGES} edges`);
  }
}
