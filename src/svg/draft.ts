export type DraftAttributes = Record<string, string | number | undefined>;

/** An element that is yet to be made or written. Attributes that are `undefined` are left out. */
export interface Draft {
  readonly tag: string;
  readonly attributes: DraftAttributes;
  readonly children: Draft[];
  /** Always text, never markup. */
  readonly text?: string;
}

/** Null stands for a child that draws nothing. */
export function draft(tag: string, attributes: DraftAttributes = {}, children: (Draft | null)[] = []): Draft {
  return { tag, attributes, children: children.filter((child) => child !== null) };
}
