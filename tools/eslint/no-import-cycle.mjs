// Refuses a cycle among the files of a project. Nx's boundary rule refuses one among projects.
// The rule of eslint-plugin-import passes over `import type`, which ties two files together as well.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

/** The files that a text imports by a relative path, each with the place of its name in the text. */
const importsIn = (text, file) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      target: ENDINGS.map((ending) => resolve(dirname(file), fileName) + ending).find(existsSync),
      pos,
    }))
    .filter(({ target }) => target && !/[\\/]generated[\\/]/.test(target));

const known = new Map();

/** An editor keeps ESLint running, so a file is read again once it has changed. */
function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (known.get(file)?.changedAt !== changedAt)
    known.set(file, { changedAt, imports: importsIn(readFileSync(file, 'utf8'), file) });
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const { target } of importsOf(file))
      if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{chain}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, pos } of importsIn(sourceCode.text, filename)) {
        const chain = chainBetween(target, filename);
        if (!chain) continue;
        context.report({
          loc: sourceCode.getLocFromIndex(pos),
          messageId: 'cycle',
          data: { chain: chain.map((file) => relative(dirname(filename), file)).join(' → ') },
        });
      }
    },
  }),
};
