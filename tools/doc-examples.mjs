// Serves the code blocks of the manual. `test/docs/examples.test.js` is the other end.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const BLOCK = /^( *)```(\w+)\n(.*?)^\1```/gms;
const INLINE_SCRIPT = /<script type="module">(.*?)<\/script>/gs;
const CLAIM = /^(\s*)(\S.*); \/\/ → (.+)$/gm;

/** Each fenced block of a Markdown file, as `{ language, code, line }`. */
export function codeBlocks(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 2: language, 3: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** A script runs with the markup that was last shown on its page. */
function examplesOf(page) {
  let markup = '';
  return codeBlocks(page).flatMap(({ language, code, line }) => {
    const name = `${page}:${line}`;
    if (language === 'js') return { name, language, markup, script: code };
    if (language !== 'html') return [];
    markup = code;
    const script = [...code.matchAll(INLINE_SCRIPT)].map(([, body]) => body).join('\n');
    return { name, language, markup, script };
  });
}

function allExamples() {
  const docs = readdirSync('docs', { recursive: true }).map((file) => `docs/${file}`);
  const pages = ['README.md', 'CONTRIBUTING.md', ...docs.sort()];
  return pages.filter((page) => page.endsWith('.md') && existsSync(page)).flatMap(examplesOf);
}

/** Turns each line `expression; // → value` into a check. */
function withChecks(script) {
  const check = (_, indent, expression, shown) =>
    `${indent}checkClaim(${expression}, ${shown}, ${JSON.stringify(expression)});`;
  return `import { checkClaim } from '/test/docs/claims.js';${script.replace(CLAIM, check)}`;
}

/** Answers `/doc-examples.js` with the list, and `/doc-example-N.js` with the script of one. */
export const docExamplesPlugin = {
  name: 'doc-examples',
  serve({ path }) {
    if (path === '/doc-examples.js') return `export default ${JSON.stringify(allExamples())};`;
    const index = path.match(/^\/doc-example-(\d+)\.js$/)?.[1];
    return index && withChecks(allExamples()[index].script);
  },
};
