// How Vite builds and serves a web client. Each client's vite.config.mjs is one call of this.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { root } from './steps.mjs';

/** The server sends these copies, and so compresses nothing while someone waits. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((it) => /\.(js|css)$/.test(it))) {
      const file = join(dir, name);
      const content = readFileSync(file);
      const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
      writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
      writeFileSync(`${file}.br`, brotliCompressSync(content, { params }));
    }
  },
};

const { paths } = JSON.parse(
  readFileSync(join(root, 'tsconfig.base.json'), 'utf8'),
).compilerOptions;

export const webClient = (name) => ({
  root: join(root, 'apps', `${name}-web`),
  base: `/${name}/`,
  cacheDir: join(root, 'node_modules', '.vite', name),
  plugins: [react(), precompress],
  resolve: {
    alias: Object.entries(paths).map(([alias, [path]]) => ({
      find: new RegExp(`^${alias}$`),
      replacement: join(root, path),
    })),
  },
  html: { cspNonce: '__NONCE__' },
  server: { proxy: { '/api': `http://127.0.0.1:${process.env.PORT ?? 3000}` } },
  build: {
    outDir: join(root, 'dist', 'web', name),
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // Leaves out the parts of the kernel that a client does not use, with their libraries.
      treeshake: { moduleSideEffects: [{ test: /libs.shared/, sideEffects: false }] },
    },
  },
});
