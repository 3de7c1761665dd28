/** The source file behind each of the package's import names. */
export const ENTRY_POINTS = {
  'shape-canvas': 'src/index.ts',
  'shape-canvas/elements': 'elements/index.ts',
  'shape-canvas/geometry': 'src/geometry/index.ts',
  'shape-canvas/svg': 'src/svg/index.ts',
};
