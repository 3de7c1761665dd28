// Writes dist/types: the declarations that the entry points reach, and no others.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { ENTRIES, program } from '../generate/source.mjs';

export function writeDeclarations() {
  const files = new Set(ENTRIES.map(([, file]) => resolve(file)));
  for (const file of files) {
    const write = (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith('.')) files.add(resolve(dirname(file), fileName.replace(/\.js$/, '.ts')));
    };
    const { emitSkipped, diagnostics } = program.emit(program.getSourceFile(file), write, undefined, true);
    const causes = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    if (emitSkipped) throw new Error(`No declarations for ${file}: ${causes.join('\n')}`);
  }
}
