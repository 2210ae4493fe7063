// The parts of vitest's types that are read here, so that ours need no vitest installed.

export interface Vitest {
  version?: string | undefined;
  projects?: readonly unknown[] | undefined;
  getRootProject?(): unknown;
  state?:
    | { idMap: ReadonlyMap<string, unknown>; getReportedEntity(task: never): unknown }
    | undefined;
  config: {
    watch: boolean;
    silent?: boolean | string | undefined;
    shard?: { index: number; count: number } | undefined;
    dangerouslyIgnoreUnhandledErrors?: boolean | undefined;
    onConsoleLog?(log: string, type: 'stdout' | 'stderr', ...rest: never[]): unknown;
  };
}

export interface VitestLog {
  type: 'stdout' | 'stderr';
  content: string;
  taskId?: string | undefined;
}

interface Task {
  id: string;
  name: string;
  location: { line: number; column: number } | undefined;
  options: { mode: string; fails?: boolean | undefined };
}

export interface VitestParent {
  id: string;
  children: Iterable<VitestTest | VitestSuite>;
  state(): string;
  errors(): readonly unknown[];
}

export interface VitestTest extends Task {
  type: 'test';
  /** Only this tells a test that has begun from one that has not. */
  task?: { result?: { state: string } | undefined } | undefined;
  result(): { state: string; errors?: readonly unknown[] | undefined; note?: string | undefined };
  diagnostic(): { duration: number; retryCount: number } | undefined;
  /** Since vitest 3.2. */
  annotations?(): readonly VitestAnnotation[];
}

export interface VitestAnnotation {
  type: string;
  message: string;
  attachment?: { path?: string | undefined } | undefined;
}

export interface VitestSuite extends Task, VitestParent {
  type: 'suite';
}

export interface VitestModule extends VitestParent {
  moduleId: string;
  project: { name: string };
  diagnostic(): { duration: number };
}
