import { setFlagsFromString } from 'node:v8';

/**
 * Has V8 collect garbage sooner. Reading holds little, but left alone V8 lets the heap grow to four
 * times that, and from Node 24 on adds over 100 MB for new objects. Only the command may do this,
 * since it changes the whole process.
 */
export function keepHeapSmall(): void {
  if (process.versions.bun) return;
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
