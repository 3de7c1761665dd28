// `npm run test:firefox`: the browser tests in Firefox, on a virtual display where there is no real one.
import { spawnSync } from 'node:child_process';

const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const display = needsDisplay ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1440x24'] : [];
const [command, ...args] = [...display, process.execPath, 'tools/test.mjs', ...process.argv.slice(2)];

const env = { ...process.env, TEST_BROWSER: 'firefox' };
const { status, error } = spawnSync(command, args, { env, stdio: 'inherit' });
if (error) console.error(`Could not run ${command}, which Debian's xvfb package has: ${error.message}`);
process.exit(status ?? 1);
