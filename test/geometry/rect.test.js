import { expect } from 'chai';
import { Rect } from 'shape-canvas/geometry';
import { seededRandom } from '../support/random.js';

const numbersOf = ({ x, y, width, height }) => [x, y, width, height];
const expectRect = (rect, ...numbers) => expect(numbersOf(rect)).to.deep.equal(numbers);

describe('Rect', () => {
  const rect = new Rect(10, 20, 30, 40);

  it('normalises a negative size, its own or an argument’s', () => {
    expectRect(new Rect(10, 10, -10, -4).normalize(), 0, 6, 10, 4);
    expect(rect.equals({ x: 40, y: 60, width: -30, height: -40 })).to.equal(true);
    expect(rect.equals(rect.offset(0, 1))).to.equal(false);
    expectRect(Rect.from(new DOMRect(5, 5, -2, 3)), 3, 5, 2, 3);
    expectRect(Rect.zero, 0, 0, 0, 0);
  });

  it('knows its sides, corners and area', () => {
    expect(rect).to.deep.include({ left: 10, top: 20, right: 40, bottom: 60, area: 1200, isEmpty: false });
    expect(rect).to.deep.include({
      center: { x: 25, y: 40 },
      origin: { x: 10, y: 20 },
      size: { width: 30, height: 40 },
    });
    expect(rect.vertices.map(({ x, y }) => `${x},${y}`).join(' ')).to.equal('10,20 40,20 40,60 10,60');
    expect(new Rect(1, 1, 0, 5).isEmpty).to.equal(true);
  });

  it('contains its edges', () => {
    expect(rect.containsPoint({ x: 40, y: 20 })).to.equal(true);
    expect(rect.containsPoint({ x: 40.01, y: 20 })).to.equal(false);
    expect(rect.containsPoint({ x: NaN, y: 20 })).to.equal(false);
    expect(rect.containsRect(rect)).to.equal(true);
    expect(rect.containsRect(rect.offset(0, -1))).to.equal(false);
  });

  it('intersects in the cells that both cover, and unites around both', () => {
    const random = seededRandom(1);
    const randomRect = () =>
      new Rect(random.integer(4, 8), random.integer(4, 8), random.integer(-4, 4), random.integer(-4, 4));
    const cells = Array.from({ length: 144 }, (_, index) => ({
      x: (index % 12) + 0.5,
      y: Math.floor(index / 12) + 0.5,
    }));
    for (let round = 0; round < 300; round++) {
      const [a, b] = [randomRect(), randomRect()];
      const shared = cells.filter((cell) => a.containsPoint(cell) && b.containsPoint(cell));
      expect(a.intersection(b)).to.deep.equal(Rect.fromPoints(shared)?.inset(-0.5) ?? null);
      expect(a.union(b)).to.deep.equal(Rect.fromPoints([...a.vertices, ...b.vertices]));
    }
  });

  it('expands, insets, moves, scales and interpolates', () => {
    expectRect(rect.expand({ x: 0, y: 100 }), 0, 20, 40, 80);
    expectRect(rect.inset(5, -5), 15, 15, 20, 50);
    expectRect(rect.inset(18), 28, 38, 0, 4);
    expectRect(rect.offset(1, -2), 11, 18, 30, 40);
    expectRect(rect.scale(-2, 0.5), -80, 10, 60, 20);
    expectRect(rect.interpolate(new Rect(20, 0, 10, 80), 0.25), 12.5, 15, 25, 50);
  });

  it('rounds in two ways', () => {
    const uneven = new Rect(0.75, -0.25, 1.5, 1);
    expectRect(uneven.round(), 0, -1, 2, 1);
    expectRect(uneven.roundExtents(), 0, -1, 3, 2);
    expectRect(uneven.roundToPixel(), 0, -1, 3, 2);
  });

  it('refuses numbers that are not finite, and changes', () => {
    expect(() => new Rect(0, NaN, 1, 1)).to.throw(RangeError, 'A rect needs finite numbers');
    expect(() => rect.scale(Infinity)).to.throw(RangeError);
    expect(() => (rect.x = 0)).to.throw(TypeError);
  });
});
