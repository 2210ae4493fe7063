import base from '../../.config/tsdown.mjs';
import assets from './page-assets.cjs';

const ID = '\0page-assets';

/** The page ships as text inside the bundle, so the package needs no bundler and reads no file. */
const inlinePage = {
  name: 'inline-page',
  resolveId: (id) => (id.endsWith('/page-assets.cjs') ? ID : null),
  load: (id) =>
    id === ID
      ? Object.entries(assets)
          .map(([name, asset]) => `export const ${name} = ${JSON.stringify(asset)};`)
          .join('\n')
      : null,
};

export default { ...base, plugins: [inlinePage, ...base.plugins] };
