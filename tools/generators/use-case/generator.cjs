const { readFileSync } = require('node:fs');
const { join, posix } = require('node:path');
const { formatFiles, names } = require('@nx/devkit');
const { render } = require('ejs');
const aggregates = require('./aggregates.cjs');

const fill = (template, values) =>
  render(readFileSync(join(__dirname, 'templates', `${template}.ejs`), 'utf8'), values);

/** Adds the import, in its sorted place, and the name at the end of the context's `useCases`. */
function wire(source, name, path) {
  if (new RegExp(`\\b${name}\\b`).test(source))
    throw new Error(`The context already has something called ${name}.`);
  const imports = [...source.matchAll(/^import [^;]* from '(.+)';$/gm)];
  const { index } = imports.find(([, from]) => from.startsWith('./') && from > path);
  const imported = `${source.slice(0, index)}import { ${name} } from '${path}';\n${source.slice(index)}`;
  return imported.replace(/^(const useCases = \{\n[^}]*)\}/m, `$1  ${name},\n}`);
}

/** The text of the use case and of its test. */
function draft(options) {
  const { propertyName: name, className: Name, fileName } = names(options.name);
  const shape = aggregates[options.aggregate];
  const folder = options.folder ?? shape.folder;
  const pathTo = (path) =>
    path.startsWith('.')
      ? posix.relative(`/application/${folder}`, `/application/${path}`).replace(/^(?!\.)/, './')
      : path;
  const values = {
    ...options,
    ...shape,
    name,
    Name,
    pathTo,
    method: options.method ?? fileName.split('-')[0],
    Context: names(shape.context).className,
    Aggregate: names(options.aggregate).className,
    imports: Object.entries(shape.imports)
      .map(([path, what]) => `import ${what} from '${pathTo(path)}';`)
      .join('\n'),
  };
  return {
    path: posix.join('application', folder, fileName),
    useCase: fill(shape.template ?? 'use-case', values),
    test: fill('test', values),
  };
}

async function addUseCase(tree, options) {
  const { propertyName: name, fileName } = names(options.name);
  const { context, root = `libs/${context}` } = aggregates[options.aggregate];
  const { path, useCase, test } = draft(options);

  for (const [file, text] of [
    [`${root}/src/${path}.ts`, useCase],
    [`apps/e2e/src/${fileName}.spec.ts`, test],
  ]) {
    if (tree.exists(file)) throw new Error(`${file} exists already.`);
    tree.write(file, text);
  }
  const contextFile = `${root}/src/${context}-context.ts`;
  tree.write(contextFile, wire(tree.read(contextFile, 'utf8'), name, `./${path}`));
  await formatFiles(tree);

  return () => console.log(`Now write the rule, until \`npm test -- ${fileName}\` passes.`);
}

module.exports = { addUseCase, draft };
