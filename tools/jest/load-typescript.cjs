// Lets Node run the workspace's TypeScript, with its `@tandian/*` paths, as CommonJS.
const { readFileSync } = require('node:fs');
const { register } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { transformSync } = require('@swc/core');
const { paths } = require('../../tsconfig.base.json').compilerOptions;

const baseUrl = join(__dirname, '..', '..');

require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    filename,
    swcrc: false,
    sourceMaps: 'inline',
    inlineSourcesContent: false,
    module: { type: 'commonjs' },
    jsc: { parser: { syntax: 'typescript' }, target: 'es2023', baseUrl, paths },
  });
  module._compile(code, filename);
};
process.setSourceMapsEnabled(true);
register('./import-as-commonjs.mjs', pathToFileURL(__filename));
