/** How one kind of value is read. `Input` is what a property takes besides the attribute's string. */
export interface ValueType<Value, Input = Value> {
  /** Throws a `ParseError` for bad text. */
  parse(text: string): Value;
  /** Takes a typed value. Gives `undefined` for a type that it does not know, and throws for a bad value. */
  accept?(input: unknown): Value | undefined;
  /** Gives `undefined` where the two have nothing between them. Without it, a value animates in one step. */
  interpolate?(from: Value, to: Value, progress: number): Value | undefined;
  /** Words that an editor can offer. */
  readonly keywords?: readonly string[];
  /** The text is the user's own: it is never read as a number, a CSS-wide keyword or `var()`. */
  readonly isVerbatim?: boolean;
  /** The attribute's presence makes it true. */
  readonly isFlag?: boolean;
  /** Carries the type for the property's declaration. It is never set. */
  readonly input?: Input;
}

/** A parse failure that still leaves something to draw, as path data does up to its error. */
export class PartialValue<Value> extends Error {
  constructor(
    readonly value: Value,
    cause: Error,
  ) {
    super(cause.message);
  }
}

/** What has to be worked out again after a change. These are bits. */
export const Change = {
  /** The outline. */
  geometry: 1,
  /** The matrix. */
  placement: 2,
  /** Inherited values, here and below. */
  style: 4,
  /** How this node alone is painted. */
  appearance: 8,
  /** Its place among its siblings. */
  order: 16,
  /** Which children a group has. */
  children: 32,
  /** Something further down. */
  descendant: 64,
  /** What its `url()` and `var()` values stand for. */
  links: 128,
  /** Which tree it is in, and so what percentages are of, here and below. */
  parent: 256,
} as const;

/** All that is known about an attribute. Its name, property, errors and animation follow from this. */
export interface Attribute<Value = unknown, Input = unknown> {
  readonly type: ValueType<Value, Input>;
  readonly initial: Value;
  /** `Change` bits. An attribute inherits if and only if it changes the style. */
  readonly invalidates: number;
  /** The property that this one is another name for. */
  readonly aliasOf?: string;
  /** The attribute is spelled like the property, as SVG's `viewBox` is, and not with hyphens. */
  readonly isCamelCase?: boolean;
}

/** Attributes by their property's name. */
export type AttributeTable = Readonly<Record<string, Attribute>>;

/** The typed values of a table's attributes, as the scene reads them. */
export type ValuesOf<Table extends AttributeTable> = {
  -readonly [Name in keyof Table]: Table[Name]['initial'];
};

/** The properties that a table gives an element. */
export type PropertiesOf<Table extends AttributeTable> = {
  -readonly [Name in keyof Table]: Table[Name]['type']['input'] | string | null;
};

function declarer(invalidates: number) {
  return <Value, Input, Initial extends Value | null = null>(
    type: ValueType<Value, Input>,
    initial?: Initial,
  ): Attribute<Value | (Initial & null), Input> =>
    ({ type, initial: initial ?? null, invalidates }) as Attribute<Value | (Initial & null), Input>;
}

// One function for each thing that an attribute can invalidate. Without an initial value, unset is null.
export const geometric = declarer(Change.geometry);
export const placing = declarer(Change.placement);
export const inherited = declarer(Change.style);
export const appearing = declarer(Change.appearance);
export const ordering = declarer(Change.order);

export function camelCased<Declared extends Attribute>(attribute: Declared): Declared {
  return { ...attribute, isCamelCase: true };
}

export function attributeName(property: string, { isCamelCase }: Partial<Attribute> = {}): string {
  return isCamelCase ? property : property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function initialValues<Table extends AttributeTable>(table: Table): ValuesOf<Table> {
  return Object.fromEntries(
    Object.entries(table).map(([name, { initial }]) => [name, initial]),
  ) as ValuesOf<Table>;
}
