// The project's speed targets, judged from the results of a run.
import { CONTESTANTS, OURS, WORKLOADS } from './workloads.js';

/** A frame at 60 Hz, with 5% for the jitter of the clock. */
const DISPLAY_FRAME_MS = 17.5;
const LONGEST_SETTLING_MS = 250;
const MEGABYTE = 1e6;

const atLeast = (limit) => ({ text: `at least ${limit}`, isMet: (value) => value >= limit });
const atMost = (limit) => ({ text: `at most ${limit}`, isMet: (value) => value <= limit });
const under = (limit) => ({ text: `under ${limit}`, isMet: (value) => value < limit });

/** Gives `{ what, value, target, isMet }` for each target whose figures the run has. */
export function judgeTargets(results) {
  // NaN for what was not measured, which carries through the arithmetic.
  const figure = (workload, key, name = OURS) => results[workload]?.[name]?.[key] ?? NaN;
  return [
    ...speedRows(figure),
    ...editRows(figure),
    ...scaleRows(figure),
    ...pickRows(figure),
    ...settlingRows(figure),
  ]
    .filter(([, value]) => !Number.isNaN(value))
    .map(([what, value, target]) => ({ what, value, target: target?.text, isMet: target?.isMet(value) }));
}

function speedRows(figure) {
  const againstFastest = (workload, factor) => {
    const [fastest] = Object.keys(CONTESTANTS)
      .filter((name) => CONTESTANTS[name].isRival && figure(workload, 'meanMs', name) > 0)
      .sort((a, b) => figure(workload, 'meanMs', a) - figure(workload, 'meanMs', b));
    if (!fastest) return [workload, NaN];
    const ratio = figure(workload, 'meanMs', fastest) / figure(workload, 'meanMs');
    return [`${workload}: times as fast as ${CONTESTANTS[fastest].title}`, ratio, atLeast(factor)];
  };
  const firstPicture = (workload) => [
    `${workload}: time to the first picture, over inline SVG's`,
    figure(workload, 'firstPictureMs') / figure(workload, 'firstPictureMs', 'svg'),
    atMost(1),
  ];
  return [
    againstFastest('move', 1.5),
    [
      "move: frame time over bare WebGL2's",
      figure('move', 'meanMs') / figure('move', 'meanMs', 'webgl2'),
      atMost(1.25),
    ],
    againstFastest('dots', 1.5),
    againstFastest('icons', 2),
    againstFastest('map', 3),
    ...['labels', 'sprites'].flatMap((workload) => [
      againstFastest(workload, 1),
      [`${workload}: draw calls`, figure(workload, 'drawCalls'), atMost(8)],
    ]),
    firstPicture('move'),
    firstPicture('icons'),
  ];
}

const editRows = (figure) => [
  ...['edit', 'edit-100k'].flatMap((workload) => [
    [`${workload}: frame, ms`, figure(workload, 'meanMs'), atMost(DISPLAY_FRAME_MS)],
    [`${workload}: script, ms`, figure(workload, 'scriptMs'), under(1)],
    [`${workload}: pixels redrawn, %`, figure(workload, 'damagedShare') * 100, under(1)],
    [`${workload}: bytes uploaded`, figure(workload, 'uploadedBytes'), under(1000)],
  ]),
  ['idle: animation frames, timers and GL calls', figure('edit', 'idleActivity'), atMost(0)],
];

function scaleRows(figure) {
  const ratio = (key, workload, base) => figure(workload, key) / figure(base, key);
  const overSvg = figure('memory-100k', 'memoryBytes') / figure('memory-100k', 'memoryBytes', 'svg');
  return [
    [
      '100 small canvases: frame time over one alone',
      ratio('meanMs', 'canvases-100', 'canvases-1'),
      atMost(1.2),
    ],
    ["100,000 rects: memory over inline SVG's", overSvg, atMost(1)],
    ['10 times the shapes: times the frame time', ratio('meanMs', 'move-100k', 'move'), atMost(12)],
    ['10 times the shapes: times the memory', ratio('memoryBytes', 'memory-100k', 'memory-10k'), atMost(12)],
    [
      '90,000 shapes outside the view: times the frame time',
      ratio('meanMs', 'pan-outside', 'pan'),
      atMost(1.2),
    ],
    ['zoom to 10,000: slowest frame, ms', figure('zoom', 'worstMs')],
    ['zoom to 10,000: memory, MB', figure('zoom', 'memoryBytes') / MEGABYTE],
    ['zoom to 10,000: matches Canvas 2D (1 is yes)', Number(figure('zoom', 'isExact')), atLeast(1)],
  ];
}

function pickRows(figure) {
  const overBetterPeer = (key) =>
    Math.min(figure('pick-100k', key, 'svg'), figure('pick-100k', key, 'konva')) / figure('pick-100k', key);
  const growth = figure('pick-100k', 'pickUs') / figure('pick-1k', 'pickUs');
  return [
    ['pick among 100,000: times as fast as the better peer', overBetterPeer('pickUs'), atLeast(10)],
    ['the same, after a shape moved', overBetterPeer('changedPickUs'), atLeast(10)],
    ['100 times the shapes: times the time of a pick', growth, atMost(10)],
  ];
}

function settlingRows(figure) {
  const [slowest] = Object.keys(WORKLOADS)
    .filter((workload) => figure(workload, 'settlingMs') >= 0)
    .sort((a, b) => figure(b, 'settlingMs') - figure(a, 'settlingMs'));
  return [[`slowest settling (${slowest}), ms`, figure(slowest, 'settlingMs'), atMost(LONGEST_SETTLING_MS)]];
}
