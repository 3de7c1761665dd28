/** An axis-aligned box by its sides: the form that hot loops compare. `Rect` is the public one. */
export interface Extent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}
