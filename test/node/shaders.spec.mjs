import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { minifyShader } from '../../tools/shaders.mjs';

describe('minifyShader', () => {
  it('drops comments and spare white space', () => {
    const source = '// a /* b\nfloat twice(float x) { /* c\n d */\n  return\n x * 2.0; // e\n}\n';
    assert.equal(minifyShader(source), 'float twice(float x){return x*2.0;}\n');
  });

  it('keeps each directive on its own line, with its spaces', () => {
    const source = '#version 300 es\n\nint a;\n  #define  B (1) // one\nint c;\n#endif';
    assert.equal(minifyShader(source), '#version 300 es\nint a;\n#define B (1)\nint c;\n#endif\n');
  });

  it('keeps signs apart', () => {
    assert.equal(minifyShader('a = b - -c + +d;'), 'a=b- -c+ +d;\n');
  });
});
