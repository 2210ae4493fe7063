import type { FileOutcome } from '@testwire/formatter';

/**
 * `test.cart_test_js` for `test/cart.test.js`. Jenkins takes what follows the last dot for the class
 * and the rest for its package, so only folders may be set apart by dots.
 */
export function classNameOf({ name, path = name }: Pick<FileOutcome, 'name' | 'path'>): string {
  const steps = path.split(/[/\\]/).filter((step) => !/^\.{0,2}$/.test(step));
  const project = name.startsWith(path) ? name.slice(path.length) : '';
  return (steps.map(withoutDots).join('.') || '_') + withoutDots(project);
}

function withoutDots(text: string): string {
  return text.replaceAll('.', '_');
}
