export interface ImportOptions {
  /** Goes before every id. Without it, only an id that the page or an earlier import has used gets a prefix. */
  readonly idPrefix?: string;
  /** Lets `<image>` elements load from other addresses than `data:`. */
  readonly externalImages?: boolean;
  /** What the addresses of those images are relative to. By default, the page. */
  readonly baseUrl?: string | URL;
  /** The size of a file that has neither a size nor a `viewBox` of its own. By default, 300 × 150. */
  readonly defaultSize?: { readonly width: number; readonly height: number };
}
