import { button, element } from './dom.js';

/** The bar at the top, with a link to each section. */
export function navigationBar(sections: HTMLElement[]): HTMLElement {
  const links = sections.map((section) =>
    element('a', { href: `#${section.id}` }, section.querySelector('h2')?.textContent ?? ''),
  );
  const brand = element('span', { class: 'brand' }, 'Testwire');
  const nav = element('nav', { 'aria-label': 'Sections' }, links);
  return element('header', {}, element('div', { class: 'bar' }, brand, nav, themeButton()));
}

/** The page follows the system's theme until this is pressed. */
function themeButton(): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { style } = document.documentElement;
  const isDark = (): boolean => (style.colorScheme ? style.colorScheme === 'dark' : system.matches);
  const tellState = (): void => toggle.setAttribute('aria-pressed', String(isDark()));
  const toggle = button('', () => {
    style.colorScheme = isDark() ? 'light' : 'dark';
    tellState();
  });
  toggle.className = 'theme';
  toggle.title = 'Dark theme';
  toggle.setAttribute('aria-label', toggle.title);
  system.addEventListener('change', tellState);
  tellState();
  return toggle;
}
