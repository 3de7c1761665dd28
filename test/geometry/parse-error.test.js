import { expect } from 'chai';
import { ParseError } from 'shape-canvas/geometry';

describe('ParseError', () => {
  it('names the cause and the offset', () => {
    const error = new ParseError('Expected a number', 3);
    expect(error.offset).to.equal(3);
    expect(String(error)).to.equal('ParseError: Expected a number at offset 3');
  });
});
