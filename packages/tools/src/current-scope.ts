import { makeConsoleBlocking } from '@testwire/formatter/base';
import { type Scope, TestState } from '@testwire/test-state';
import { joinHosts } from './hosts/join-hosts.js';
import { useFactsUnderHarness } from './process/harness-facts.js';
import { watchProcess } from './process/watch-process.js';

// At import, since another library may post the first event.
useFactsUnderHarness();
joinHosts();
// Also at import: once Node has queued a `console.log`, nothing can write it ahead of a result.
makeConsoleBlocking();

let watched: Scope | undefined;

/** The scope that a tool posts to. Its first use in a run ties the end of the process to it. */
export function currentScope(): Scope {
  const { scope } = TestState.default();
  const { top } = scope;
  if (top !== watched && top.kind === 'run') {
    watchProcess(top);
    watched = top;
  }
  return scope;
}
