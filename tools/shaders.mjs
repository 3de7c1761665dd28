// Shader files are imported as strings.

export const SHADER_FILE = /\.(vert|frag|glsl)$/;

export const shaderModule = (source) => `export default ${JSON.stringify(source)};`;

/** The same GLSL without comments and spare white space. It ends in a line break, so files can be joined. */
export function minifyShader(source) {
  const lines = source
    .replace(/\\\r?\n/g, '')
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ' ')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim());
  // Directives keep their own line and their spaces: `#define A (b)` is not `#define A(b)`.
  const pieces = lines.join('\n').split(/^(#.*)$/m);
  const tightened = pieces.map((piece) => (piece.startsWith('#') ? piece : tighten(piece)));
  return `${tightened.filter(Boolean).join('\n')}\n`;
}

/** Keeps a space only between two words, or between two signs that would join, as in `a - -b`. */
function tighten(code) {
  const isNeeded = (before, after) => /^(\w\w|\+\+|--)$/.test(before + after);
  return code
    .trim()
    .replace(/\s+/g, (space, at, text) => (isNeeded(text[at - 1], text[at + space.length]) ? ' ' : ''));
}

/** For Rollup and Vite. */
export const shaderPlugin = {
  name: 'shaders',
  transform: (source, id) =>
    SHADER_FILE.test(id) ? { code: shaderModule(minifyShader(source)), map: { mappings: '' } } : null,
};
