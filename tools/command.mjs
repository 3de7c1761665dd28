// What the command-line scripts share.
import { parseArgs } from 'node:util';

/**
 * Calls `main(flags, positionals, onExit)`, or prints the help. The process fails if `main` throws or gives `false`.
 * What is passed to `onExit` runs afterwards either way, last first.
 */
export async function runCommand({ help, options, allowPositionals = false }, main) {
  const cleanUps = [];
  try {
    const { values, positionals } = parseArgs({
      options: { ...options, help: { type: 'boolean' } },
      allowPositionals,
    });
    if (values.help) console.log(help);
    else if ((await main(values, positionals, (cleanUp) => cleanUps.unshift(cleanUp))) === false)
      process.exitCode = 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
  for (const cleanUp of cleanUps) await cleanUp();
}

/** The value of a numeric flag, or `undefined` if it was not given. */
export function positiveInteger(flags, name) {
  if (flags[name] === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(flags[name]))
    throw new Error(`--${name} takes a positive whole number, not "${flags[name]}".`);
  return Number(flags[name]);
}
