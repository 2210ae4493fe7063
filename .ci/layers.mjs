// The one table of layers. The import check, the README's graph and the browser test follow it.

/** What each package may use, with all that those use in turn. Each names only earlier ones. */
export const USES = {
  events: [],
  'event-handler': ['events'],
  history: ['event-handler'],
  formatter: ['history'],
  'formatter-tap': ['formatter'],
  coordinator: ['formatter-tap'],
  'test-state': ['coordinator'],
  'event-check': ['events'],
  'event-dumper': ['events'],
  'harness-fact': ['history'],
  'tap-parser': ['harness-fact'],
  'junit-parser': ['harness-fact'],
  'go-test-parser': ['harness-fact', 'formatter'],
  'formatter-facts': ['formatter', 'harness-fact'],
  'failure-view': ['formatter'],
  'formatter-pretty': ['failure-view'],
  'formatter-junit': ['failure-view'],
  'formatter-json': ['formatter'],
  'formatter-html': ['failure-view'],
  'formatter-github': ['failure-view'],
  tools: ['test-state', 'formatter-facts'],
  relay: ['test-state'],
  harness: ['test-state', 'tap-parser', 'junit-parser', 'go-test-parser'],
  reporters: [
    'test-state',
    'formatter-facts',
    'formatter-pretty',
    'formatter-junit',
    'formatter-json',
    'formatter-html',
    'formatter-github',
  ],
  testwire: [
    'tools',
    'harness',
    'event-dumper',
    'formatter-pretty',
    'formatter-junit',
    'formatter-json',
    'formatter-html',
    'formatter-github',
  ],
};
export const LAYERS = Object.keys(USES);
export const RUNS_IN_BROWSER = [
  'events',
  'event-handler',
  'history',
  'event-check',
  'event-dumper',
  'harness-fact',
  'tap-parser',
];
export const NO_THIRD_PARTY = LAYERS.slice(0, LAYERS.indexOf('harness-fact') + 1);

/** The lines of a tree in which each package stands under the first one that it uses. */
export function graphOf(name = LAYERS[0]) {
  const [, ...others] = USES[name];
  const star = RUNS_IN_BROWSER.includes(name) ? ' ★' : '';
  const children = LAYERS.filter((layer) => USES[layer][0] === name);
  const branches = children.flatMap((child) => {
    const [first, rest] = child === children.at(-1) ? ['└─ ', '   '] : ['├─ ', '│  '];
    return graphOf(child).map((line, index) => (index === 0 ? first : rest) + line);
  });
  return [name + star + (others.length > 0 ? `  + ${others.join(', ')}` : ''), ...branches];
}
