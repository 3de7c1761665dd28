import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Freed pages go back to the system a little after a collection. */
const RELEASE_MS = 500;

/** The resident memory of the browser's page and GPU processes after a collection, mapped files left out. */
export async function processMemoryBytes(browser, page) {
  if (process.platform !== 'linux') throw new Error('Process memory is read from /proc, which needs Linux.');
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  await sleep(RELEASE_MS);
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  return processInfo
    .filter(({ type }) => ['renderer', 'GPU'].includes(type))
    .flatMap(({ id }) => [
      ...readFileSync(`/proc/${id}/status`, 'utf8').matchAll(/^Rss(?:Anon|Shmem):\s+(\d+) kB/gm),
    ])
    .reduce((sum, [, kibibytes]) => sum + kibibytes * 1024, 0);
}
