import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

interface ProcessRow {
  pid: number;
  parent: number;
  group: number;
  residentBytes: number;
}

const PAGE_BYTES = 4096;
const MEMORY_CHECK_MS = 250;

function readLinuxRow(pid: string): ProcessRow[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    // The second field is the program's name, which may hold spaces and parentheses.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const residentBytes = Number(fields[21]) * PAGE_BYTES;
    return [{ pid: Number(pid), parent: Number(fields[1]), group: Number(fields[2]), residentBytes }];
  } catch {
    return [];
  }
}

function listProcesses(): ProcessRow[] {
  if (process.platform === 'win32') return [];
  try {
    if (process.platform === 'linux') {
      return readdirSync('/proc')
        .filter((name) => /^\d+$/.test(name))
        .flatMap(readLinuxRow);
    }
    return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,rss='], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => {
        const [pid = 0, parent = 0, group = 0, kilobytes = 0] = line.trim().split(/\s+/).map(Number);
        return { pid, parent, group, residentBytes: kilobytes * 1024 };
      });
  } catch {
    return [];
  }
}

let recent = { rows: [] as ProcessRow[], takenAt: -Infinity };

/** All watches share one list. On macOS each takes a `ps`, during which no worker is served. */
function recentProcesses(): ProcessRow[] {
  if (performance.now() - recent.takenAt >= MEMORY_CHECK_MS)
    recent = { takenAt: performance.now(), rows: listProcesses() };
  return recent.rows;
}

export function exists(processOrGroup: number): boolean {
  try {
    return process.kill(processOrGroup, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** The process, the group that it leads, and their descendants, even those that left the group. */
function familyOf(pid: number, list = listProcesses): ProcessRow[] {
  // Listing all processes costs more than many a test run.
  if (!exists(pid) && !exists(-pid)) return [];
  const rows = list();
  const family = new Set(rows.filter((row) => row.pid === pid || row.group === pid));
  for (const member of family) {
    for (const row of rows) if (row.parent === member.pid) family.add(row);
  }
  return [...family];
}

export function killTree(pid: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore', windowsHide: true });
    // Where taskkill is missing or refused, the wait for this process must still end.
    return kill(pid);
  }
  for (const target of [...familyOf(pid).map((row) => row.pid), -pid]) kill(target);
}

function kill(processOrGroup: number): void {
  try {
    process.kill(processOrGroup, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Ends the processes that were started with this `NAME=value` and work in such a folder. Only Linux tells. */
export function killMarked(variable: string, isOurs: (folder: string) => boolean): void {
  if (process.platform !== 'linux') return;
  for (const { pid } of listProcesses()) {
    try {
      const isMarked = readFileSync(`/proc/${pid}/environ`, 'latin1').split('\0').includes(variable);
      if (isMarked && isOurs(readlinkSync(`/proc/${pid}/cwd`).replace(/ \(deleted\)$/, ''))) kill(pid);
    } catch {
      // It has ended, or is another user's.
    }
  }
}

/** Reports the memory that a process and its descendants hold, until the returned function is called. */
export function watchMemory(pid: number, report: (residentBytes: number) => void): () => void {
  const timer = setInterval(
    () => report(familyOf(pid, recentProcesses).reduce((sum, row) => sum + row.residentBytes, 0)),
    MEMORY_CHECK_MS,
  );
  return () => clearInterval(timer);
}
