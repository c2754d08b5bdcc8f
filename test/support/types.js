import { join } from 'node:path';
import { project, ROOT } from './files.js';
import { node } from './processes.js';

const PRELUDE = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [actual: A, isNot: B]): void };
`;

/**
 * Compiles TypeScript against the built package. In it, `typeOf(value).is<Type>()` compiles only for that very type.
 * TSC names another compiler to try.
 */
export function assertCompiles(source, ...more) {
  const lines = (PRELUDE + source).split('\n');
  const cwd = project({ 'case.ts': lines.join('\n') });
  const tsc = process.env.TSC ?? join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--skipLibCheck', '--pretty', 'false'];
  const { status, stdout } = node([tsc, ...flags, ...more, 'case.ts'], { cwd, timeout: 300_000 });
  const report = stdout.replace(
    /^case\.ts\((\d+).*/gm,
    (error, line) => `${error}\n    ${lines[line - 1]?.slice(0, 500)}`,
  );
  if (status !== 0) throw new Error(report);
}
