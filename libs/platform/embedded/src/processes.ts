import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** A process id is reused, so it names a process only together with the time that it started. */
interface ProcessRecord {
  readonly pid: number;
  readonly startedAt: string;
}

export function pidExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Nothing for a process that has ended, even if no parent has collected it yet. */
function startTimeOf(pid: number): string | undefined {
  try {
    if (process.platform === 'win32') return pidExists(pid) ? 'unknown' : undefined;
    if (process.platform !== 'linux') {
      return execFileSync('ps', ['-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8' }).trim();
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

/** A file that names a running process, and that can be trusted after a crash or a reboot. */
export class PidFile {
  constructor(private readonly path: string) {}

  /** Fails with EEXIST if the file is there. */
  create(pid: number): void {
    writeFileSync(this.path, JSON.stringify({ pid, startedAt: startTimeOf(pid) }), { flag: 'wx' });
  }

  runningPid(): number | undefined {
    if (!existsSync(this.path)) return undefined;
    try {
      const { pid, startedAt } = JSON.parse(
        readFileSync(this.path, 'utf8'),
      ) as Partial<ProcessRecord>;
      return pid && startedAt && startTimeOf(pid) === startedAt ? pid : undefined;
    } catch {
      return undefined;
    }
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}
