import { describeComparison, severity } from '../../test/support/matching.js';

const LISTED_MISSES = 10;
const LISTED_FEATURES = 8;

const percent = (share) => `${(share * 100).toFixed(2)}%`;
const isWarned = ({ warnings }) => warnings?.length > 0;
const isMiss = ({ comparison }) => !comparison.matches;

/** Gives the `lines` that describe a plan's results, and whether it `hasPassed`. */
export function report({ title, leastShare, forbidsWarnings, missesNeedWarnings }, results) {
  const misses = results.filter(isMiss);
  const silentMisses = misses.filter((result) => !isWarned(result));
  const warnedMatches = results.filter((result) => !isMiss(result) && isWarned(result));
  const good = results.length - misses.length - (forbidsWarnings ? warnedMatches.length : 0);
  const share = good / results.length;
  const hasPassed = share >= leastShare && !(missesNeedWarnings && silentMisses.length > 0);

  const counted = forbidsWarnings ? 'match with no warning' : 'match';
  const needed = `${leastShare * 100}% needed${missesNeedWarnings ? ', and a warning for every miss' : ''}`;
  const details = [];
  const allowed = results.filter((result) => result.isByAllowance).length;
  if (allowed > 0) details.push(`${allowed} match by the hairline allowance`);
  if (forbidsWarnings || missesNeedWarnings) {
    details.push(
      `${warnedMatches.length} match with a warning; ${misses.length - silentMisses.length} miss with a warning, ` +
        `${silentMisses.length} without`,
    );
  }
  details.push(...featureLines(results), ...missLines(misses));
  const verdict = `${hasPassed ? 'PASS' : 'FAIL'} ${title}`;
  const heading = `${verdict}: ${good} of ${results.length} ${counted}, ${percent(share)} (${needed})`;
  return { hasPassed, lines: [heading, ...details.map((line) => `  ${line}`)] };
}

/** The worst misses, those without a warning first. */
function missLines(misses) {
  const lines = misses
    .toSorted((a, b) => isWarned(a) - isWarned(b) || severity(b.comparison) - severity(a.comparison))
    .slice(0, LISTED_MISSES)
    .map(
      ({ name, comparison, note }) => `${name}: ${describeComparison(comparison)}${note ? ` (${note})` : ''}`,
    );
  return misses.length > lines.length ? [...lines, `and ${misses.length - lines.length} more`] : lines;
}

/** The features whose scenes miss most often, which points at the cause. */
function featureLines(results) {
  const features = new Set(results.filter(isMiss).flatMap((result) => result.features ?? []));
  const rates = [...features].map((feature) => {
    const scenes = results.filter((result) => result.features.includes(feature));
    return { feature, missCount: scenes.filter(isMiss).length, count: scenes.length };
  });
  const worst = rates
    .sort((a, b) => b.missCount / b.count - a.missCount / a.count)
    .slice(0, LISTED_FEATURES)
    .map(({ feature, missCount, count }) => `${feature} ${missCount}/${count}`);
  return worst.length > 0 ? [`misses by feature: ${worst.join(', ')}`] : [];
}
