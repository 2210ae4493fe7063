/** A line for each innermost test, failure and warning among intercepted events. */
export function outline(events, path = []) {
  return events.flatMap((event) => {
    const at = (name) => [...path, name].join(' > ');
    if (event.eventType === 'log') return `${event.level} ${at(event.message)}`;
    if (event.eventType !== 'result') return [];
    const { name, isSkip, isTodo, pass, subevents = [], diagnostics } = event;
    const inner = outline(subevents, [...path, name]);
    const isExplained = inner.some((line) => line.startsWith(isTodo ? 'todo' : pass ? '' : 'FAIL'));
    if (isExplained && !inner.every((line) => line.startsWith('warning'))) return inner;
    if (isTodo) return `todo ${at(name)}`;
    const cause = /^never ran/.test(diagnostics?.message) ? ` (${diagnostics.message})` : '';
    return [...inner, `${isSkip ? 'skip' : pass ? 'ok' : 'FAIL'} ${at(name)}${cause}`];
  });
}
