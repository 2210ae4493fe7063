import type { Vitest } from './vitest-types.js';

const STEPS = { _initializeGlobalSetup: 'global setup', _teardownGlobalSetup: 'global teardown' };

/**
 * Tells `listener` what a global setup or teardown throws. Vitest prints that itself, and has no
 * hook for it, so this wraps the methods that run them. A vitest without them is left as it is.
 */
export function observeGlobalSetup(
  vitest: Vitest,
  listener: (step: string, error: unknown) => void,
): void {
  for (const project of new Set([vitest.getRootProject?.(), ...(vitest.projects ?? [])])) {
    for (const [method, step] of Object.entries(STEPS)) {
      const original: unknown = Object(project)[method];
      if (typeof original !== 'function') continue;
      Object(project)[method] = async (...args: unknown[]): Promise<unknown> => {
        try {
          return await original.apply(project, args);
        } catch (error) {
          listener(step, error);
          throw error;
        }
      };
    }
  }
}
