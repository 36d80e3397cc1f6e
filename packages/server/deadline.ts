import { Refusal } from './refusal.js';

interface Vm {
  createContext(sandbox: object): object;
  Script: new (source: string) => { runInContext(context: object, options: { timeout: number }): unknown };
}

// Not imported, so that the entry also loads on runtimes without it. There, nothing can interrupt a pattern.
const vm = (
  globalThis as { process?: { getBuiltinModule?(name: string): unknown } }
).process?.getBuiltinModule?.('node:vm') as Vm | undefined;

let runner: ((work: () => unknown, timeout: number) => unknown) | undefined;

function makeRunner(): NonNullable<typeof runner> {
  try {
    const sandbox: { work?: () => unknown } = {};
    const context = (vm as Vm).createContext(sandbox);
    const script = new (vm as Vm).Script('work()');
    return (work, timeout) => {
      sandbox.work = work;
      try {
        return script.runInContext(context, { timeout });
      } finally {
        sandbox.work = undefined;
      }
    };
  } catch {
    return (work) => work();
  }
}

/**
 * Shares a time budget among pieces of synchronous work. A pattern that backtracks badly cannot be stopped
 * from within JavaScript, and would hold up every other request; the engine's watchdog can stop it.
 */
export function deadline(milliseconds: number): <T>(work: () => T) => T {
  let left = milliseconds;
  return <T>(work: () => T): T => {
    const start = performance.now();
    try {
      return (runner ??= makeRunner())(work, Math.min(2 ** 31 - 1, Math.max(1, Math.ceil(left)))) as T;
    } catch (cause) {
      if ((cause as { code?: unknown } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw cause;
      throw new Refusal(
        'limit',
        `Checking the post took longer than the limit of ${Math.round(milliseconds)} ms.`,
      );
    } finally {
      left -= performance.now() - start;
    }
  };
}
