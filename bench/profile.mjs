const LISTED_FUNCTIONS = 20;
const SAMPLING_MICROSECONDS = 200;

/** Runs `action`, and prints the functions of the page that took the most time themselves. */
export async function profiled(page, title, action) {
  const session = await page.createCDPSession();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
  await session.send('Profiler.start');
  const result = await action();
  const { profile } = await session.send('Profiler.stop');
  const times = [...selfTimes(profile)].sort(([, first], [, second]) => second - first);
  const lines = times
    .slice(0, LISTED_FUNCTIONS)
    .map(([name, ms]) => `${ms.toFixed(1).padStart(9)} ms  ${name}`);
  console.log(
    [`\nSelf time, ${title}${result.frames ? ` (${result.frames} timed frames)` : ''}:`, ...lines].join('\n'),
  );
  return result;
}

function selfTimes({ nodes, samples, timeDeltas }) {
  const names = new Map(nodes.map(({ id, callFrame }) => [id, describe(callFrame)]));
  const times = new Map();
  samples.forEach((id, index) => {
    const name = names.get(id);
    times.set(name, (times.get(name) ?? 0) + timeDeltas[index] / 1000);
  });
  return times;
}

function describe({ functionName, url, lineNumber }) {
  const file = URL.canParse(url) ? new URL(url).pathname.slice(1) : '';
  return `${functionName || `(anonymous, served line ${lineNumber + 1})`}  ${file}`;
}
