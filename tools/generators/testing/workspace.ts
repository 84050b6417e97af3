import { packageRoot } from '@tandian/runtime';
import { join } from 'node:path';
import { FsTree } from 'nx/src/generators/tree';
import ts from 'typescript';

export const root = packageRoot();

/** The workspace, with changes that stay in memory. */
export const workspace = () => new FsTree(root, false);

export const written = (tree) =>
  new Map(tree.listChanges().map(({ path, content }) => [path, content?.toString()]));

export function compilerErrors(files) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const texts = new Map([...files].map(([path, text]) => [join(root, path), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = undefined;
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()]
    .flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
