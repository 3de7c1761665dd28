import { expect } from 'chai';
import { mountCanvas, shape } from '../support/canvases.js';
import { expectNear, expectSameMatrix } from '../support/numbers.js';
import { seededRandom } from '../support/random.js';
import { ANCHOR_FRACTIONS } from '../support/random-scenes/placement.js';
import { transformWriter } from '../support/random-transforms.js';
import { expectLikeSvg, mount } from '../support/scenes.js';

const mountShape = (kind, attributes, content) => mountCanvas(shape(kind, attributes, content)).firstChild;
const shift = (x, y, z = 0) => new DOMMatrix().translate(x, y, z);
const product = (...matrices) => matrices.reduce((all, matrix) => all.multiply(matrix));
const boxOf = ({ x, y, width, height }) => [x, y, width, height];

/** An L, whose centre of area, mean vertex and box centre all differ. */
const L_POINTS = '10,20 50,20 50,30 20,30 20,60 10,60';
const L_BOX = [10, 20, 40, 40];
const L_CENTROID = [165 / 7, 235 / 7];
const QUARTER_RING_CENTROID = ((4 / (3 * Math.PI)) * (30 ** 3 - 10 ** 3)) / (30 ** 2 - 10 ** 2);

/** `stays` marks a shape given by its vertices. */
const SHAPES = [
  {
    kind: 'rect',
    geometry: 'width="40" height="20"',
    box: [0, 0, 40, 20],
    anchor: [0, 0],
    centroid: [20, 10],
  },
  { kind: 'circle', geometry: 'r="10"', box: [-10, -10, 20, 20], anchor: [0, 0], centroid: [0, 0] },
  { kind: 'ellipse', geometry: 'rx="20" ry="10"', box: [-20, -10, 40, 20], anchor: [0, 0], centroid: [0, 0] },
  {
    kind: 'arc',
    geometry: 'r="30" inner-radius="10" end-angle="90"',
    box: [0, 0, 30, 30],
    anchor: [0, 0],
    centroid: [QUARTER_RING_CENTROID, QUARTER_RING_CENTROID],
  },
  {
    kind: 'line',
    geometry: 'x1="50" y1="10" x2="10" y2="30"',
    box: [10, 10, 40, 20],
    anchor: [50, 10],
    centroid: [30, 20],
    stays: true,
  },
  {
    kind: 'polyline',
    geometry: `points="${L_POINTS}"`,
    box: L_BOX,
    anchor: [10, 20],
    centroid: [80 / 3, 110 / 3],
    stays: true,
  },
  {
    kind: 'points',
    geometry: `points="${L_POINTS}"`,
    box: L_BOX,
    anchor: [10, 20],
    centroid: [80 / 3, 110 / 3],
    stays: true,
  },
  {
    kind: 'polygon',
    geometry: `points="${L_POINTS}"`,
    box: L_BOX,
    anchor: [10, 20],
    centroid: L_CENTROID,
    stays: true,
  },
  {
    kind: 'triangle',
    geometry: 'points="10,10 40,10 10,70"',
    box: [10, 10, 30, 60],
    anchor: [20, 30],
    centroid: [20, 30],
    stays: true,
  },
  { kind: 'point', geometry: 'size="8"', box: [0, 0, 0, 0], anchor: [0, 0], centroid: [0, 0] },
  {
    kind: 'path',
    geometry: 'd="M10 10q20 40 40 0z"',
    box: [10, 10, 40, 20],
    anchor: [0, 0],
    centroid: [30, 18],
    stays: true,
  },
  {
    kind: 'group',
    content: shape('polygon', `points="${L_POINTS}"`),
    box: L_BOX,
    anchor: [0, 0],
    centroid: L_CENTROID,
    stays: true,
  },
];

const SHARES_OF_BOX = {
  ...ANCHOR_FRACTIONS,
  'top left': [0, 0],
  'right top': [1, 0],
  bottom: [0.5, 1],
  'center left': [0, 0.5],
  '25% 100%': [0.25, 1],
  'right 10% bottom 25%': [0.9, 0.75],
};

/** Each way of naming a point of the shape, with the point. */
function namedPoints({ box: [x, y, width, height], anchor, centroid }) {
  const inBox = Object.entries(SHARES_OF_BOX).map(([name, [across, down]]) => [
    name,
    [x + across * width, y + down * height],
  ]);
  return [['default', anchor], ['centroid', centroid], ['7 -3', [7, -3]], ...inBox];
}

describe('placement', () => {
  const TURN = 'rotation="30" scale="2 -0.5" transform="skewX(10deg)"';
  const turn = new DOMMatrix('rotate(30deg) scale(2, -0.5) skewX(10deg)');

  for (const sample of SHAPES) {
    const { kind, geometry = '', content, box, stays } = sample;

    it(`lands each anchor of shape-${kind} on x and y, and turns about it`, () => {
      const element = mountShape(kind, `${geometry} ${TURN} stroke="red" stroke-width="9"`, content);
      for (const [anchor, [x, y]] of namedPoints(sample)) {
        Object.assign(element, { anchor, x: 70, y: 80 });
        expectSameMatrix(element.worldMatrix, product(shift(70, 80), turn, shift(-x, -y)), 1e-5, anchor);
        element.y = null;
        expectSameMatrix(
          element.worldMatrix,
          product(shift(70, stays ? y : 0), turn, shift(-x, -y)),
          1e-5,
          anchor,
        );
        expectNear(boxOf(element.bounds), box);
      }
      expectNear(boxOf(element.path.bounds), box);
    });

    it(`moves the pivot of shape-${kind} without moving the shape`, () => {
      const element = mountShape(kind, `${geometry} ${TURN} x="70" y="80" anchor="3 4"`, content);
      for (const [transformOrigin, [x, y]] of namedPoints(sample).slice(1)) {
        element.transformOrigin = transformOrigin;
        const expected = product(shift(70, 80), shift(x - 3, y - 4), turn, shift(-x, -y));
        expectSameMatrix(element.worldMatrix, expected, 1e-5, transformOrigin);
      }
    });
  }

  it('takes a rotation as a CSS angle, and a scale as numbers', () => {
    const rect = Object.assign(mountShape('rect', 'rotation="0.25turn"'), { scale: [2, 3] });
    expectSameMatrix(rect.worldMatrix, new DOMMatrix('rotate(90deg) scale(2, 3)'));
  });

  it('agrees with CSS on generated transforms, with percentages of the box', () => {
    const writer = transformWriter(seededRandom(4), { percentages: true });
    const rect = mountShape('rect', 'x="5" y="6" width="40" height="20" transform-origin="25% 100% 7px"');
    const div = mount('<div style="width: 40px; height: 20px"></div>');
    for (let round = 0; round < 200; round++) {
      rect.transform = div.style.transform = writer.list();
      const expected = product(
        shift(15, 26, 7),
        new DOMMatrix(getComputedStyle(div).transform),
        shift(-10, -20, -7),
      );
      expectSameMatrix(rect.worldMatrix, expected, 1e-4, rect.transform);
    }
  });

  it('places as an SVG element does with transform-box="view-box"', () => {
    const frame = 'width="200" height="100" viewBox="0 0 200 100"';
    for (const transform of ['rotate(30 10 20)', 'translate(5) scale(2,3)skewY(10)', 'matrix(1 2 3 4 5 6)']) {
      for (const origin of ['', 'center', '10 20', '25% bottom']) {
        const attributes = `x="30" y="40" width="9" height="9" transform="${transform}" transform-origin="${origin}"`;
        const ours = mountCanvas(shape('rect', `${attributes} transform-box="view-box"`), frame).firstChild;
        const reference = mount(`<svg ${frame}><rect ${attributes}/></svg>`).firstChild;
        expectSameMatrix(
          ours.worldMatrix,
          DOMMatrix.fromMatrix(reference.getCTM()).translate(30, 40),
          1e-6,
          attributes,
        );
      }
    }
  });

  it('composes through groups, and leaves the camera out', () => {
    const canvas = mountCanvas(
      shape('group', 'x="10" rotation="45"', shape('group', 'scale="2"', shape('circle', 'x="5" r="3"'))),
    );
    canvas.camera = { x: 9, y: 9, zoom: 4 };
    const circle = canvas.querySelector('shape-circle');
    expectSameMatrix(circle.worldMatrix, shift(10, 0).rotate(45).scale(2).translate(5, 0));
    const center = 10 * Math.SQRT1_2;
    for (const element of [circle, canvas.firstChild])
      expectNear(boxOf(element.worldBounds), [center + 4, center - 6, 12, 12]);
  });

  it("finds a group's bounds as SVG does, and keeps its anchor on them", () => {
    const content =
      '<shape-rect></shape-rect>' +
      shape('rect', 'x="20" y="30" width="10" height="10"') +
      shape('circle', 'r="5" hidden');
    const group = mountShape('group', 'anchor="south-east" x="90" y="90"', content);
    expect(boxOf(group.bounds)).to.deep.equal([20, 30, 10, 10]);
    group.lastChild.hidden = false;
    group.children[1].width = 30;
    expect(boxOf(group.worldBounds)).to.deep.equal([35, 45, 55, 45]);
  });

  it('answers outside any canvas', () => {
    const group = Object.assign(document.createElement('shape-group'), { x: 10 });
    group.innerHTML = shape('rect', 'width="5" height="5"');
    expect(boxOf(group.worldBounds)).to.deep.equal([10, 0, 5, 5]);
  });

  it('draws where the matrix says', () =>
    expectLikeSvg(
      shape('rect', 'x="100" y="60" width="80" height="40" anchor="south" rotation="20" fill="teal"') +
        shape('triangle', 'points="40,110 100,110 40,170" scale="1.5 1" fill="tomato"') +
        shape('circle', 'x="150" y="140" r="20" transform-origin="top" transform="skewX(30deg)"'),
      {
        svg: `<rect x="60" y="20" width="80" height="40" transform="rotate(20 100 60)" fill="teal"/>
          <polygon points="30,110 120,110 30,170" fill="tomato"/>
          <circle cy="20" r="20" transform="translate(150 120) skewX(30)"/>`,
      },
    ));
});

describe('offset-path', () => {
  const PATHS = ['M10 80C30 0 90 0 110 60L150 20', 'M20 20H120V90z', 'M10 10h50M10 50v40'];
  for (const data of PATHS) {
    it(`follows ${data} as CSS does`, () => {
      const rect = mountShape(
        'rect',
        `width="20" height="10" anchor="25% 100%" transform="scale(2, 1)" offset-path="path('${data}')"`,
      );
      const svg =
        mount(`<svg><rect width="20" height="10" style="offset-path: path('${data}'); transform: scale(2, 1);
        transform-box: fill-box; transform-origin: 25% 100%"/></svg>`);
      for (const offsetDistance of ['0px', '30px', '45%', '100%', '130%', '-20px']) {
        for (const offsetRotate of ['auto', 'reverse', '30deg', 'auto 0.1turn']) {
          for (const target of [rect, svg.firstChild.style])
            Object.assign(target, { offsetDistance, offsetRotate });
          const expected = DOMMatrix.fromMatrix(svg.firstChild.getCTM());
          expectSameMatrix(rect.worldMatrix, expected, 5e-3, `${offsetDistance} ${offsetRotate}`);
        }
      }
    });
  }

  it('puts the anchor of a shape given by its vertices on the path, if there is one', () => {
    const line = mountShape(
      'line',
      'x1="5" y1="5" x2="15" y2="5" offset-path="M40 40v20" offset-distance="50%"',
    );
    expectNear(boxOf(line.worldBounds), [40, 50, 0, 10]);
    line.offsetPath = 'url(#nothing)';
    expectNear(boxOf(line.worldBounds), [5, 5, 10, 0]);
  });
});
