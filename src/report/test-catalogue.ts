import type { TestRef } from '../model/mutant.js';
import type { Report } from '../model/report.js';

/** Gives each test a short id, by which the report's mutants refer to it. */
export class TestCatalogue {
  private readonly byFile = new Map<string, { id: string; name: string }[]>();
  private readonly ids = new Map<string, string>();

  get files(): NonNullable<Report['testFiles']> {
    return Object.fromEntries([...this.byFile].map(([file, tests]) => [file, { tests }]));
  }

  idOf({ file, name }: TestRef): string {
    const key = `${file}\0${name}`;
    let id = this.ids.get(key);
    if (id === undefined) {
      id = String(this.ids.size);
      this.ids.set(key, id);
      const tests = this.byFile.get(file) ?? [];
      this.byFile.set(file, tests);
      tests.push({ id, name });
    }
    return id;
  }
}
