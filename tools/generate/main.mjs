// The last step of the build: writes all that follows from the elements' declarations.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { htmlData, manifest } from './editor-data.mjs';
import { frameworkTypes } from './framework-types.mjs';
import { publicApi } from './public-api.mjs';
import { reference } from './reference.mjs';

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

write('dist/custom-elements.json', JSON.stringify(manifest()));
write('dist/vscode.html-custom-data.json', JSON.stringify(htmlData()));
for (const [name, text] of Object.entries(frameworkTypes())) write(`dist/types/frameworks/${name}`, text);
write('dist/types-only.js', '// The framework entry points hold only types.\nexport {};\n');

// `npm run generate` copies these into the checkout, and a test holds the checkout to them.
write('out/generated/docs/reference.md', reference());
write('out/generated/test/public-api.txt', publicApi());
