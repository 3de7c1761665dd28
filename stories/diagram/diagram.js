// The editor's document: boxes, and the arrows between them.
export const BOX = { width: 140, height: 56 };

const ARROW_GAP = 4;

export const COLORS = {
  blue: 'light-dark(#3b5bdb, #91a7ff)',
  teal: 'light-dark(#0c8599, #3bc9db)',
  orange: 'light-dark(#e8590c, #ffa94d)',
  pink: 'light-dark(#c2255c, #faa2c1)',
  green: 'light-dark(#2f9e44, #69db7c)',
};

export function sampleDiagram() {
  const boxes = [
    { name: 'Idea', x: 40, y: 190, color: COLORS.orange },
    { name: 'Sketch', x: 240, y: 70, color: COLORS.blue },
    { name: 'Ask around', x: 240, y: 310, color: COLORS.teal },
    { name: 'Prototype', x: 420, y: 190, color: COLORS.blue },
    { name: 'Shelve it', x: 620, y: 310, color: COLORS.pink },
    { name: 'Ship it', x: 620, y: 70, color: COLORS.green },
  ];
  const arrow = (from, to) => ({ from: boxes[from], to: boxes[to] });
  return { boxes, arrows: [arrow(0, 1), arrow(0, 2), arrow(1, 3), arrow(2, 3), arrow(3, 4), arrow(3, 5)] };
}

/** A curve from the side of one box to the facing side of another. `to` may be a point, with a size of 0. */
export function curveBetween(from, to) {
  const [start, end] = [from, to].map((box) => {
    const { x, y, width, height } = { ...BOX, ...box };
    return { x: x + width / 2, y: y + height / 2, width, height };
  });
  const isSideways = Math.abs(end.x - start.x) > (start.width + end.width) / 2 + 6 * ARROW_GAP;
  const [axis, size] = isSideways ? ['x', 'width'] : ['y', 'height'];
  const sign = Math.sign(end[axis] - start[axis]) || 1;
  start[axis] += (sign * start[size]) / 2;
  end[axis] -= sign * (end[size] / 2 + ARROW_GAP);

  const pull = sign * Math.max(Math.abs(end[axis] - start[axis]) * 0.7, 30);
  const shifted = (point, by) => ({ ...point, [axis]: point[axis] + by });
  const [first, ...rest] = [start, shifted(start, pull), shifted(end, -pull), end].map(
    ({ x, y }) => `${x} ${y}`,
  );
  return `M${first}C${rest.join(' ')}`;
}
