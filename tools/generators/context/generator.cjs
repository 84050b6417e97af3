const { join } = require('node:path');
const { formatFiles, generateFiles, names, writeJson, readJson } = require('@nx/devkit');
const { libraryGenerator } = require('@nx/node');

/** Makes the project and its import path with Nx's generator of Node libraries. */
async function addLibrary(tree, name, directory) {
  const packageJson = tree.read('package.json');
  await libraryGenerator(tree, {
    name,
    directory,
    importPath: `@tandian/${name}`,
    tags: 'type:context',
    buildable: false,
    // The workspace has one configuration of ESLint and one of Jest.
    linter: 'none',
    unitTestRunner: 'none',
    skipFormat: true,
  });
  // Nx would move the pinned dependencies to the ranges that it suggests.
  tree.write('package.json', packageJson);
  for (const sample of ['src/lib', 'README.md', 'tsconfig.json'])
    tree.delete(`${directory}/${sample}`);
}

async function addContext(tree, { name }) {
  const directory = `libs/supporting/${name}`;
  await addLibrary(tree, name, directory);

  const { projectType, tags } = readJson(tree, `${directory}/project.json`);
  const targets = { lint: {}, typecheck: {}, test: {} };
  writeJson(tree, `${directory}/project.json`, { name, projectType, tags, targets });
  generateFiles(tree, join(__dirname, 'files'), directory, { name, Name: names(name).className });
  await formatFiles(tree);

  return () => console.log(`Now add its models, and call ${name}Context in libs/app/composition.`);
}

module.exports = { addContext };
