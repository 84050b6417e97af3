export default function stopServers() {
  return globalThis.testServers.end();
}
