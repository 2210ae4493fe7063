// Small pieces that several sections show.
import { durationText } from '@testwire/failure-view';
import { numberText } from '../wording.js';
import { addressOf } from './address.js';
import { button, type Child, element } from './dom.js';
import { type Item, type Outcome, type Report, titleOf } from './report.js';

/** Each outcome has a shape as well as a colour. */
export function outcomeIcon(outcome: Outcome): HTMLElement {
  return element('span', { class: `icon ${outcome}`, role: 'img', 'aria-label': outcome });
}

export function duration(ms: number | undefined): Child {
  return (
    typeof ms === 'number' &&
    element('span', { class: 'duration' }, ms < 1 ? '<1 ms' : durationText(ms))
  );
}

export function linkTo(report: Report, item: Item, text: string = titleOf(item)): HTMLElement {
  return element('a', { href: addressOf(report, { item }) }, text.trim() || '(no name)');
}

export function labelled(label: string, ...content: Child[]): HTMLElement {
  return element('div', { class: 'labelled' }, element('p', { class: 'label' }, label), content);
}

export function textBlock(label: string, lines: string[]): Child {
  return lines.length > 0 && labelled(label, element('pre', { class: 'box' }, lines.join('\n')));
}

export function problemList(problems: string[]): Child {
  const items = problems.map((problem) => element('li', {}, problem));
  return items.length > 0 && element('ul', { class: 'problems' }, items);
}

export function rerunBlock(command: string | undefined): Child {
  if (!command) return undefined;
  const code = element('code', {}, command);
  const copy = button('Copy', async () => {
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = 'Copied';
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      copy.textContent = 'Selected';
    }
  });
  copy.setAttribute('aria-live', 'polite');
  copy.addEventListener('blur', () => {
    copy.textContent = 'Copy';
  });
  return element(
    'div',
    { class: 'rerun' },
    element('span', { class: 'label' }, 'Run again'),
    code,
    copy,
  );
}

/** Shows `items` a page at a time, since thousands of them at once would stall the browser. */
export function paged<Each>(
  items: Each[],
  size: number,
  show: (item: Each) => HTMLElement,
): HTMLElement {
  const list = element('div', { class: 'paged' });
  let count = 0;
  const more = button('', () => {
    const [first] = showPage();
    first?.setAttribute('tabindex', '-1');
    first?.focus();
  });
  const showPage = (): HTMLElement[] => {
    const page = items.slice(count, count + size).map(show);
    count += page.length;
    list.append(...page);
    const left = items.length - count;
    if (left === 0) more.remove();
    more.textContent =
      left > size ? `Show ${size} more of ${numberText(left)}` : `Show ${left} more`;
    return page;
  };
  more.className = 'more';
  const whole = element('div', {}, list, more);
  showPage();
  return whole;
}
