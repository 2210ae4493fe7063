import { ENTRIES } from './entries.js';
import { read, type View, withFields } from './views.js';

/** What two instances showed through one view. */
export interface Reading {
  view: View;
  owners: [object, object];
  shown: [unknown, unknown];
}

/** Whether a view that showed a difference says nothing about the state of its two owners. */
export function isAccidental(
  { view, owners, shown }: Reading,
  isSame: (a: unknown, b: unknown) => boolean,
): boolean {
  const repeatsOn = (copy: (owner: object) => object | undefined): boolean =>
    owners.every((owner, side) => {
      const other = copy(owner);
      return other !== undefined && isSame(shown[side], read(view, other));
    });
  const [first] = owners;
  // As a clock does. Entries that change have been used up, and did differ.
  const changesByItself = view !== ENTRIES && !repeatsOn((owner) => owner);
  // As an id does that is handed out when it is first asked for.
  const tellsTwinsApart = !isSame(read(view, withFields(first)), read(view, withFields(first)));
  // As the order of a set's members does. The data itself has been found equal.
  return changesByItself || tellsTwinsApart || repeatsOn(withPublicData);
}

/** Without private state at any depth. */
function withPublicData(instance: object): object | undefined {
  try {
    return withFields(instance, structuredClone({ ...instance }));
  } catch {
    return undefined;
  }
}
