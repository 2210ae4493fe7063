import { OUTCOMES } from '../../wording.js';
import type { Filter } from '../address.js';
import { element } from '../dom.js';

/** The search field and the choice of an outcome. */
export class FilterBar {
  readonly element: HTMLElement;
  readonly #search = element('input', {
    type: 'search',
    placeholder: 'Search files, tests and failures',
    'aria-label': 'Search',
    'aria-keyshortcuts': '/',
    autocomplete: 'off',
    spellcheck: 'false',
  });
  readonly #choices = ['all', ...OUTCOMES].map((value) =>
    element('input', { type: 'radio', name: 'outcome', value, autocomplete: 'off' }),
  );

  constructor(onChange: () => void) {
    const labels = this.#choices.map((choice) => element('label', {}, choice, choice.value));
    const choices = element(
      'div',
      { class: 'choices', role: 'radiogroup', 'aria-label': 'Outcome' },
      labels,
    );
    this.element = element('div', { class: 'filters', role: 'search' }, this.#search, choices);
    this.element.addEventListener('input', onChange);
    this.filter = { search: '', outcome: undefined };
    addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === this.#search)
        return;
      event.preventDefault();
      this.#search.focus();
      this.#search.select();
    });
  }

  get filter(): Filter {
    const chosen = this.#choices.find(({ checked }) => checked)?.value;
    return { search: this.#search.value, outcome: OUTCOMES.find((outcome) => outcome === chosen) };
  }

  set filter({ search, outcome }: Filter) {
    this.#search.value = search;
    for (const choice of this.#choices) choice.checked = choice.value === (outcome ?? 'all');
  }
}
