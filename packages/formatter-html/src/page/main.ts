import { navigate, readAddress } from './address.js';
import { failuresSection, flakySection, warningsSection } from './cards.js';
import { element } from './dom.js';
import { navigationBar } from './navigation.js';
import { Report } from './report.js';
import { slowestSection } from './slowest.js';
import { summaryView } from './summary.js';
import { timelineSection } from './timeline/timeline.js';
import { TestsSection } from './tree/tests-section.js';

Report.read().then((report) => {
  const tests = new TestsSection(report);
  const sections = [
    failuresSection(report),
    flakySection(report),
    warningsSection(report),
    tests.element,
    timelineSection(report),
    slowestSection(report),
  ].filter((section) => section !== undefined);
  document
    .querySelector('main')
    ?.replaceWith(navigationBar(sections), element('main', {}, summaryView(report), sections));

  const followAddress = (): void => {
    const address = readAddress(report, location.hash);
    if (address) tests.goTo(address);
    // The browser may have looked for the section before it was there.
    else sections.find(({ id }) => location.hash === `#${id}`)?.scrollIntoView();
  };
  tests.selectFirst();
  followAddress();
  addEventListener('hashchange', followAddress);
  addEventListener('click', ({ target }) => {
    const link = target instanceof Element && target.closest('a');
    if (link && link.hash === location.hash) navigate(link.hash);
  });
});
