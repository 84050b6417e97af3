import { readdirSync, readFileSync } from 'node:fs';

/** Linux counts a process's time in hundredths of a second. */
const MICROSECONDS_PER_TICK = 10_000;

/** In microseconds. */
export interface ProcessorTime {
  readonly appsCpu: number;
  readonly postgresCpu: number;
}

interface Process {
  readonly id: number;
  readonly parentId: number;
  readonly program: string;
  /** Its own, and those of its children that have ended. */
  readonly ticks: number;
}

function readProcess(id: string): Process[] {
  let stat: string;
  try {
    stat = readFileSync(`/proc/${id}/stat`, 'utf8');
  } catch {
    return []; // It has ended since the folder was listed.
  }
  const [, program = '', rest = ''] = /\((.*)\) (.*)/.exec(stat) ?? [];
  const fields = rest.split(' ').map(Number);
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + field, 0);
  return [{ id: Number(id), parentId: fields[1] ?? 0, program, ticks }];
}

/** What the processes that the benchmark started have used so far. Other work on the machine does not count. */
export function readProcessorTime(): ProcessorTime {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(readProcess);
  const descendantsOf = (id: number): Process[] =>
    all.filter(({ parentId }) => parentId === id).flatMap((it) => [it, ...descendantsOf(it.id)]);
  const ours = descendantsOf(process.pid);
  const usedBy = (name: string): number =>
    ours
      .filter(({ program }) => program.startsWith(name))
      .reduce((sum, { ticks }) => sum + ticks * MICROSECONDS_PER_TICK, 0);
  return { appsCpu: usedBy('node'), postgresCpu: usedBy('postgres') };
}
