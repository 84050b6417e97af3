/** For the person at the terminal. The log is JSON, and is for machines. */
export function say(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}
