// The steps of one trial: one contestant on one workload, in a page of its own. `trial.js` calls them in order.
import { activity, countActivity, sleep } from './activity.js';
import { timePicks } from './picks.js';
import { SCENES } from './scenes.js';
import { mean, percentile } from './statistics.js';
import { CYCLE_FRAMES } from './workloads.js';

/** Enough to fill the queue between the page and the screen, so that frames come at the rate they are finished. */
const WARM_UP = { mostFrames: 10, limitMs: 300 };
/** A stretch of frames runs past its time limit to have this many, unless it has already taken `SLOW_MS`. */
const FEWEST_FRAMES = 4;
const SLOW_MS = 2000;
/** The picture has settled when no frame has come for this long. */
const QUIET_MS = 400;
const LONGEST_SETTLING_MS = 10_000;
const IDLE_MS = 500;
/** Where the picture is checked: far from every start, and zoomed in. A scene may name another. */
const CHECKED_FRAME = 2.5 * CYCLE_FRAMES;

let scene;
let contestant;
let drawing;
/** The time and the stats of each `shape-frame`. */
const shapeFrames = [];

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export async function load({ workload, name, firstFrame }) {
  [scene, contestant] = await Promise.all([SCENES[workload](), import(`./contestants/${name}.js`)]);
  scene.advance(firstFrame);
}

/** Builds the scene. The time runs until its picture is on screen; the library and the data were loaded before. */
export async function create() {
  const start = performance.now();
  drawing = await contestant.create(document.getElementById('host'), scene);
  const firstPictureMs = (await whenPresented()) - start;
  drawing.canvas?.addEventListener('shape-frame', ({ detail }) => {
    shapeFrames.push({ time: performance.now(), ...detail.stats });
  });
  return { firstPictureMs };
}

/** When the next frame reaches the screen. Only Element Timing waits for rasterising and for the GPU. */
async function whenPresented() {
  if (!PerformanceObserver.supportedEntryTypes.includes('element')) {
    await nextFrame();
    await nextFrame();
    return performance.now();
  }
  const marker = Object.assign(document.createElement('div'), { textContent: '.' });
  marker.setAttribute('elementtiming', 'marker');
  marker.style.cssText = 'position: fixed; top: 0; left: 0';
  document.body.append(marker);
  const entries = await new Promise((resolve) =>
    new PerformanceObserver(resolve).observe({ type: 'element' }),
  );
  marker.remove();
  return entries.getEntries()[0].renderTime;
}

/** Changes the scene once per animation frame until `isDone(frameCount, ms)`. Gives a sample of each frame's start. */
function play(firstFrame, isDone) {
  const samples = [];
  return new Promise((resolve) => {
    const step = () => {
      const time = performance.now();
      samples.push({ time, scriptMs: activity.scriptMs });
      scene.advance(firstFrame + samples.length);
      drawing.update();
      // Asked for after the update, so that a library's own callback runs first and draws in every frame.
      if (isDone(samples.length - 1, time - samples[0].time)) resolve(samples);
      else requestAnimationFrame(step);
    };
    requestAnimationFrame(step);
  });
}

/** A busy GPU lets frames through in pairs, so a stretch that is cut short ends on an even count. */
function isEnough(frames, ms, { mostFrames, limitMs }) {
  if (frames >= mostFrames) return true;
  return frames % 2 === 0 && ms >= limitMs && (frames >= FEWEST_FRAMES || ms >= SLOW_MS);
}

/** Times up to a cycle of frames, for about `limitMs`. */
export async function animate({ firstFrame, limitMs }) {
  let warmUp;
  const allSamples = await play(firstFrame, (frames, ms) => {
    if (warmUp)
      return isEnough(frames - warmUp.frames, ms - warmUp.ms, { mostFrames: CYCLE_FRAMES, limitMs });
    if (isEnough(frames, ms, WARM_UP)) warmUp = { frames, ms };
    return false;
  });
  const samples = allSamples.slice(warmUp.frames);
  const intervals = samples.slice(1).map(({ time }, index) => time - samples[index].time);
  return {
    frames: intervals.length,
    meanMs: mean(intervals),
    p95Ms: percentile(intervals, 0.95),
    worstMs: Math.max(...intervals),
    scriptMs: (samples.at(-1).scriptMs - samples[0].scriptMs) / intervals.length,
    ...(drawing.canvas && (await ownFigures(samples))),
  };
}

/** The figures that only shape-canvas reports, as means for each frame. */
async function ownFigures(samples) {
  const lastChange = samples.at(-1).time;
  const drawn = shapeFrames.filter(({ time }) => time > samples[0].time && time <= lastChange);
  const changeCount = samples.length - 1;
  // Animation frames in which nothing was drawn would pass for fast ones.
  if (drawn.length < changeCount - 1) throw new Error(`It drew ${drawn.length} of ${changeCount} frames.`);
  const meanOf = (name) => mean(drawn.map((frame) => frame[name]));
  return {
    drawCalls: meanOf('drawCalls'),
    uploadedBytes: meanOf('uploadedBytes'),
    damagedShare: meanOf('damagedPixels') / (scene.width * scene.height * devicePixelRatio ** 2),
    settlingMs: (await lastFrameAfter(lastChange)) - lastChange,
  };
}

/** Waits for the frames to stop, with no call that could hurry them, and gives the time of the last. */
async function lastFrameAfter(change) {
  await nextFrame();
  let seen;
  do {
    seen = shapeFrames.length;
    await sleep(QUIET_MS);
  } while (shapeFrames.length > seen && performance.now() - change < LONGEST_SETTLING_MS);
  return shapeFrames.at(-1).time;
}

export const pick = () => timePicks(drawing, scene);

export async function watchIdle() {
  return { idleActivity: await countActivity(IDLE_MS) };
}

/** Shows the frame that `check` expects. */
export async function pose() {
  scene.advance(scene.checkedFrame ?? CHECKED_FRAME);
  drawing.update();
  await drawing.canvas?.whenDrawn();
  await nextFrame();
  await nextFrame();
}

export async function check(screenshot) {
  const { checkPicture } = await import('./picture-check.js');
  return checkPicture(screenshot, scene);
}
