import { startScratchSandbox } from '../../tools/workspace/scratch-sandbox.mjs';

/** For the tests that need a sandbox of their own. */
export {
  startSandbox as startSandboxIn,
  startScratchSandbox,
} from '../../tools/workspace/scratch-sandbox.mjs';

/** With TANDIAN_URL, the tests use a demo that is already running. */
export default async function startSandbox() {
  if (process.env.TANDIAN_URL) return undefined;
  const { url, stop } = await startScratchSandbox('--demo');
  process.env.TANDIAN_URL = url;
  return stop;
}
