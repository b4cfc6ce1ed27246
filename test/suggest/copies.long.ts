import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectOn } from '../support/repository.js';
import { expectClaimsToHold, onVitest, review } from './support.js';

describe('a copy of a test, made stronger,', () => {
  it('reaches an HTTP handler', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'mocha' } },
      {
        'app.js': `const { createServer } = require('node:http');

module.exports = createServer((request, response) => {
  const size = Number(new URL(request.url, 'http://shop').searchParams.get('size'));
  response.setHeader('Cache-Control', 'no-store');
  response.statusCode = size > 50 ? 400 : 200;
  response.end();
});
`,
        'test/app.js': `const request = require('supertest');
const app = require('../app');

describe('GET /items', function () {
  it('should accept a small page', function (done) {
    request(app)
      .get('/items?size=10')
      .expect(200, done);
  });

  it('should refuse a large page', async function () {
    await request(app).get('/items?size=80').expect(400);
  });
});
`,
      },
    );
    const result = await review(project);

    expect(result.testsAt('no-store')).toContain(".expect('Cache-Control', 'no-store'");
    expect(result.testsAt('size > 50')).toMatch(/\.get\('\/items\?size=50'\)\s*\.expect\(200/);
    await expectClaimsToHold(project, result);
  });

  it('reaches a rendered component', async () => {
    const project = onVitest(
      {
        'Counter.jsx': `import { useState } from 'react';

export function Counter({ most }) {
  const [count, setCount] = useState(0);
  return (
    <div>
      <button disabled={count >= most} onClick={() => setCount(count + 1)}>Add</button>
      <output>{count * 5}</output>
    </div>
  );
}
`,
        'Counter.test.jsx': `import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { Counter } from './Counter.jsx';

afterEach(cleanup);

it('can be clicked', () => {
  render(<Counter most={2} />);
  fireEvent.click(screen.getByText('Add'));
  expect(screen.getByText('Add')).toBeTruthy();
});
`,
      },
      {
        'vitest.config.js':
          "export default { esbuild: { jsx: 'automatic' }, test: { environment: 'happy-dom' } };\n",
      },
    );
    const result = await review(project);

    expect(result.testsAt('count * 5')).toMatch(/fireEvent\.click[^]*textContent/);
    expect(result.testsAt('count >= most')).toContain('disabled');
    await expectClaimsToHold(project, result);
  });

  it('sees calls on a mocked module', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'jest' } },
      {
        'mail.js': 'exports.send = undefined;\n',
        'signup.js': `const mail = require('./mail');

exports.signUp = (address) => {
  mail.send(address.toLowerCase(), 'Welcome');
  return true;
};
`,
        'signup.test.js': `jest.mock('./mail', () => ({ send: jest.fn() }));
const mail = require('./mail');
const { signUp } = require('./signup');

beforeEach(() => jest.clearAllMocks());

test('signs up', () => {
  expect(signUp('Ann@example.com')).toBe(true);
});
`,
      },
    );
    const result = await review(project, 'signup.js');

    expect(result.testsAt('Welcome')).toContain(
      "expect(mail.send).toHaveBeenCalledWith('ann@example.com', 'Welcome');",
    );
    await expectClaimsToHold(project, result, 'signup.js');
  });
});

it("passes the project's formatter and type check", async () => {
  const project = onVitest(
    {
      'plan.ts': `export type Plan = { seats: number; tier: "free" | "team"; owner: { name: string } };

export function price(plan: Plan): { cents?: number[] } | undefined {
    if (plan.tier === "free") return undefined;
    return { cents: [plan.seats > 10 ? 800 : 1000] };
}
`,
      'plan.test.ts': `import { expect, it } from "vitest";
import { price } from "./plan";

it("is free", () => {
    expect(price({ seats: 1, tier: "free", owner: { name: "A" } })).toBe(
        undefined
    );
});
`,
    },
    {
      '.prettierrc': '{ "tabWidth": 4, "printWidth": 76, "trailingComma": "none", "bracketSpacing": true }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] },
      }),
    },
  );
  const result = await review(project);
  await expectClaimsToHold(project, result);

  const tool = (script: string, ...args: string[]) =>
    spawnSync(process.execPath, [join('..', 'node_modules', script), ...args], { cwd: project.root }).status;
  expect(project.read('plan.test.ts')).toContain('tier: "team"');
  expect(tool('prettier/bin/prettier.cjs', '--check', 'plan.test.ts')).toBe(0);
  expect(tool('typescript/bin/tsc')).toBe(0);
});

it('casts a fake where the tests cast theirs', async () => {
  const project = onVitest(
    {
      'page.ts': `export interface Context { query(name: string): string; signal: AbortSignal }

export const isLong = (context: Context): boolean => Number(context.query('size')) > 50;
`,
      'page.test.ts': `import { expect, it } from 'vitest';
import { isLong } from './page';

it('tells long pages', () => {
  expect(isLong({ query: () => '10' } as any)).toBe(false);
  expect(isLong({ query: () => '80' } as any)).toBe(true);
});
`,
    },
    { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "preserve", "types": [] } }' },
  );
  const { testsAt } = await review(project, '--operators', 'boundary');

  expect(testsAt('> 50')).toContain("isLong({ query: () => '50' } as never)");
});
