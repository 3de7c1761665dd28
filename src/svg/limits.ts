// Past any of these but the last, `importSvg` refuses the file with an `SvgError`.

/** The size of a file once it is unpacked. A few kilobytes of gzip can hold gigabytes. */
export const MAX_FILE_BYTES = 128 * 2 ** 20;

/** How deep elements may nest, counted through `use` and other references. It keeps recursion within the stack. */
export const MAX_DEPTH = 500;

/** How many characters all of a file's entities may stand for. Ten that each repeat the next make billions. */
export const MAX_ENTITY_CHARACTERS = 8_000_000;

/** How deep entities, custom properties, style blocks and selectors may each nest. */
export const MAX_NESTING = 32;

/** How many elements references may add to those that the file holds. A chart may `use` one for each point. */
export const MAX_COPIED_ELEMENTS = 250_000;

/** How much path data, text and other attribute text those copies may hold between them. */
export const MAX_COPIED_CHARACTERS = 64_000_000;

/** How many times a selector may be tried on an element. Descendant selectors can backtrack without end. */
export const MAX_SELECTOR_STEPS = 10_000_000;

/** How many shapes, copies, points and markers `exportSvg` writes. The rest are left out, with a warning. */
export const MAX_EXPORTED_ELEMENTS = 1_000_000;
