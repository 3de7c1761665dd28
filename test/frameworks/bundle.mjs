// Compiles the apps as their frameworks' own tools would, in development mode, against the built package.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { compile, compileModule } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

function compileVue(source, filename, isServer) {
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('shape-') };
  const { descriptor } = parse(source, { filename, templateParseOptions: compilerOptions });
  const templateOptions = { ssr: isServer, ssrCssVars: [], compilerOptions };
  return compileScript(descriptor, { id: filename, inlineTemplate: true, templateOptions }).content;
}

function compileSvelte(source, filename, isServer) {
  const options = { filename, generate: isServer ? 'server' : 'client', dev: !isServer };
  return (filename.endsWith('.js') ? compileModule : compile)(source, options).js.code;
}

const components = (isServer) => ({
  name: 'components',
  setup({ onLoad }) {
    const loader = (compileFile) => (file) => ({
      contents: compileFile(readFileSync(file.path, 'utf8'), file.path, isServer),
    });
    onLoad({ filter: /\.vue$/ }, loader(compileVue));
    onLoad({ filter: /\.svelte(\.js)?$/ }, loader(compileSvelte));
  },
});

const optionsFor = (file, isServer) => ({
  entryPoints: [`test/frameworks/${file}`],
  bundle: true,
  jsx: 'automatic',
  plugins: [components(isServer)],
});

/** A script that puts the file's exports in the global `app`. */
export async function clientScript(file) {
  const { outputFiles } = await build({
    ...optionsFor(file, false),
    globalName: 'app',
    write: false,
    conditions: ['development'],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
  });
  return outputFiles[0].text;
}

export async function serverModule(file) {
  const outfile = `out/frameworks/${file}.mjs`;
  await build({ ...optionsFor(file, true), outfile, format: 'esm', platform: 'node', packages: 'external' });
  return import(pathToFileURL(outfile));
}
