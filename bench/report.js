// The results of a run as Markdown.
import { judgeTargets } from './targets.js';
import { CONTESTANTS, OURS } from './workloads.js';

/** Three significant digits, and every digit of a larger whole part. */
function number(value) {
  if (value === undefined || Number.isNaN(value)) return '';
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

function table(caption, head, rows) {
  if (rows.length === 0) return '';
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [caption, '', line(head), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join(
    '\n',
  );
}

/** A row for each workload and a column for each contestant that has the figure `key`. */
function comparison(caption, results, key, describe) {
  const hasFigure = (workload, name) => results[workload][name]?.[key] !== undefined;
  const workloads = Object.keys(results).filter((workload) =>
    Object.keys(CONTESTANTS).some((name) => hasFigure(workload, name)),
  );
  const names = Object.keys(CONTESTANTS).filter((name) =>
    workloads.some((workload) => results[workload][name]),
  );
  const cell = (workload, name) => {
    const figures = results[workload][name];
    if (figures?.failure) return 'failed';
    return hasFigure(workload, name) ? describe(figures) : '';
  };
  const rows = workloads.map((workload) => [workload, ...names.map((name) => cell(workload, name))]);
  return table(caption, ['Workload', ...names.map((name) => CONTESTANTS[name].title)], rows);
}

function ownTable(results) {
  const rows = Object.entries(results)
    .filter(([, { [OURS]: figures }]) => figures?.drawCalls !== undefined)
    .map(([workload, { [OURS]: figures }]) => [
      workload,
      ...[figures.drawCalls, figures.uploadedBytes, figures.damagedShare * 100, figures.settlingMs].map(
        number,
      ),
    ]);
  const head = ['Workload', 'Draw calls', 'Bytes uploaded', 'Pixels redrawn, %', 'Settling, ms'];
  return table('shape-canvas, for each frame:', head, rows);
}

function targetTable(results) {
  const rows = judgeTargets(results).map(({ what, value, target = '', isMet }) => {
    const verdict = isMet ? 'met' : '**missed**';
    return [what, number(value), target, target && verdict];
  });
  return table('Targets:', ['Figure', 'Measured', 'Target', ''], rows);
}

export const failures = (results) =>
  Object.entries(results).flatMap(([workload, contestants]) =>
    Object.entries(contestants)
      .filter(([, { failure }]) => failure)
      .map(([name, { failure }]) => `- ${CONTESTANTS[name].title} failed on ${workload}. ${failure}`),
  );

export function describeTrial({ workload, name, round }, { failure, meanMs, frames, memoryBytes, pickUs }) {
  const stillFigure = pickUs ? `${number(pickUs)} µs` : `${number(memoryBytes / 1e6)} MB`;
  const outcome = failure ?? (frames ? `${number(meanMs)} ms over ${frames} frames` : stillFigure);
  return `${workload}, ${name}, round ${round + 1}: ${outcome}`;
}

export function report(results) {
  const frameTime = ({ meanMs, p95Ms }) => `${number(meanMs)} (${number(p95Ms)})`;
  return [
    comparison('Milliseconds from frame to frame, mean (95th percentile):', results, 'meanMs', frameTime),
    comparison('Milliseconds of script in a frame:', results, 'scriptMs', ({ scriptMs }) => number(scriptMs)),
    comparison('Milliseconds to the first picture:', results, 'firstPictureMs', (all) =>
      number(all.firstPictureMs),
    ),
    comparison('Megabytes of process memory:', results, 'memoryBytes', (all) =>
      number(all.memoryBytes / 1e6),
    ),
    comparison(
      'Microseconds for a pick (and for the first one after a shape moved):',
      results,
      'pickUs',
      (all) => `${number(all.pickUs)} (${number(all.changedPickUs)})${all.wrongPicks ? ', some wrong' : ''}`,
    ),
    ownTable(results),
    targetTable(results),
    failures(results).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
