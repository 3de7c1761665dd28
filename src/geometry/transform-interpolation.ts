// Interpolates transform lists as CSS animations do.
import { Matrix } from './matrix.js';
import { atan2Degrees, lerp } from './numbers.js';
import { quaternionAround, slerp } from './quaternion.js';
import {
  depthOf,
  familyOf,
  generalValues,
  matrixStep,
  multiplySteps,
  step,
  weighLengths,
  type ReferenceBox,
  type StepValue,
  type TransformStep,
} from './transform-step.js';
import { Z_AXIS, coordinates, magnitude, subtract, unit } from './vector.js';

/** Unit axes closer than this are the same axis. */
const SAME_AXIS_DISTANCE = 1e-6;

/** Pair by pair while the lists agree, and the rest as one matrix. `null` if a matrix is singular. */
export function interpolateSteps(
  from: readonly TransformStep[],
  to: readonly TransformStep[],
  t: number,
  box?: ReferenceBox,
): TransformStep[] | null {
  const steps: (TransformStep | null)[] = [];
  for (let index = 0; index < Math.max(from.length, to.length); index++) {
    const start = from[index] ?? neutralLike(to[index]);
    const end = to[index] ?? neutralLike(start);
    if (!agree(start, end)) {
      steps.push(interpolateAsMatrix(from.slice(index), to.slice(index), t, box));
      break;
    }
    steps.push(interpolatePair(start, end, t));
  }
  return steps.every((each) => each !== null) ? steps : null;
}

function agree(a: TransformStep, b: TransformStep): boolean {
  const family = familyOf(a);
  return family === 'matrix' || family === 'skew' ? a.type === b.type : family === familyOf(b);
}

function neutralLike(model: TransformStep): TransformStep {
  const family = familyOf(model);
  const { type, values } = model;
  if (family === 'matrix')
    return step(type, type === 'matrix' ? [1, 0, 0, 1, 0, 0] : Matrix.identity.toArray());
  if (type === 'rotate3d') return step(type, [...values.slice(0, 3), 0]);
  return step(
    type,
    values.map(() => (family === 'perspective' ? 'none' : family === 'scale' ? 1 : 0)),
  );
}

function interpolateAsMatrix(
  from: readonly TransformStep[],
  to: readonly TransformStep[],
  t: number,
  box?: ReferenceBox,
): TransformStep | null {
  const start = multiplySteps(from, box);
  const end = multiplySteps(to, box);
  return start.decompose() && end.decompose() && matrixStep(start.interpolate(end, t));
}

function interpolatePair(from: TransformStep, to: TransformStep, t: number): TransformStep | null {
  const family = familyOf(from);
  if (family === 'matrix') return interpolateAsMatrix([from], [to], t);
  if (family === 'perspective') {
    const depth = 1 / lerp(1 / depthOf(from), 1 / depthOf(to), t);
    return step(family, [depth > 0 && depth < Infinity ? depth : 'none']);
  }
  if (from.type === to.type && from.values.length === to.values.length && from.type !== 'rotate3d') {
    return step(from.type, lerpValues(from.values, to.values, t));
  }
  if (family === 'rotate') return interpolateRotations(from, to, t);
  const values = lerpValues(generalValues(from), generalValues(to), t);
  const isFlat = family === 'skew' || values[2] === (family === 'scale' ? 1 : 0);
  return isFlat ? step(family, values.slice(0, 2)) : step(`${family}3d`, values);
}

function lerpValues(from: readonly StepValue[], to: readonly StepValue[], t: number): StepValue[] {
  return from.map((start, index) => {
    const end = to[index];
    return typeof start === 'number' && typeof end === 'number'
      ? lerp(start, end, t)
      : weighLengths(start, 1 - t, end, t);
  });
}

/** By angle about a shared axis, which keeps whole turns; otherwise the short way round. */
function interpolateRotations(first: TransformStep, second: TransformStep, t: number): TransformStep {
  const [from, to] = [first, second].map(axisAndAngle);
  if (!from.degrees || !to.degrees || magnitude(subtract(from.axis, to.axis)) < SAME_AXIS_DISTANCE) {
    const { axis } = from.degrees ? from : to;
    return step('rotate3d', [...coordinates(axis), lerp(from.degrees, to.degrees, t)]);
  }
  const turn = slerp(quaternionAround(from.axis, from.degrees), quaternionAround(to.axis, to.degrees), t);
  return step('rotate3d', [...coordinates(unit(turn) ?? Z_AXIS), 2 * atan2Degrees(magnitude(turn), turn.w)]);
}

function axisAndAngle(rotation: TransformStep) {
  const [x, y, z, degrees] = generalValues(rotation) as number[];
  const axis = unit({ x, y, z });
  return axis ? { axis, degrees } : { axis: Z_AXIS, degrees: 0 };
}
