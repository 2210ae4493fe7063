// The parts of jest's types that are read here, so that ours need no jest installed.

export interface JestConfig {
  watch?: boolean | undefined;
  watchAll?: boolean | undefined;
  testFailureExitCode?: number | undefined;
  projects?: readonly unknown[] | undefined;
  shard?: { shardIndex: number; shardCount: number } | undefined;
}

export interface JestTest {
  path: string;
  context?: { config: { rootDir: string; displayName?: { name: string } | undefined } } | undefined;
}

export interface JestTestResult {
  ancestorTitles: string[];
  title: string;
  status: string;
  duration?: number | null | undefined;
  failing?: boolean | undefined;
  failureDetails?: unknown[] | undefined;
  failureMessages: string[];
  invocations?: number | undefined;
  location?: { line: number; column: number } | null | undefined;
}

export interface JestFileResult {
  testFilePath: string;
  testResults: JestTestResult[];
  numFailingTests: number;
  testExecError?: { message?: string; stack?: string | null | undefined } | undefined;
  console?: { type: string; message: string }[] | undefined;
  displayName?: { name: string } | undefined;
  perfStats?: { runtime: number; start?: number | undefined } | undefined;
}

export interface JestRunResult {
  numTotalTestSuites: number;
  testResults: unknown[];
  wasInterrupted: boolean;
  runExecError?: unknown;
  snapshot: {
    failure: boolean;
    filesRemovedList: string[];
    uncheckedKeysByFile: { filePath: string; keys: string[] }[];
  };
}
