import {
  type FormatterClass,
  findFormatter,
  formatterNameFromEnvironment,
  loadFormatter,
  registerFormatter,
} from '@testwire/formatter/base';
import { TapFormatter } from '@testwire/formatter-tap';

/** The class that the environment names; else the one registered as `default`; else TAP. */
export function defaultFormatterClass(): FormatterClass {
  registerFormatter('tap', () => TapFormatter);
  const name = formatterNameFromEnvironment();
  return name ? loadFormatter(name) : (findFormatter('default') ?? TapFormatter);
}
