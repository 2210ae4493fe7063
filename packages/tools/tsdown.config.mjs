import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import base from '../../.config/tsdown.mjs';

/** Where the source of a bundled layer ships: its own package may be installed anywhere. */
export const shippedPath = (source) =>
  source.replace(/^\.\.[\\/]\.\.[\\/]/, '@testwire/').replaceAll('\\', '/');

/** Follows the map of each bundled layer, and copies the sources that it names into dist/. */
export const layerSources = {
  name: 'layer-sources',
  load(id) {
    const [, layer] = /([^\\/]+)[\\/]dist[\\/][^\\/]+\.mjs$/.exec(id) ?? [];
    if (!layer) return null;
    const map = JSON.parse(readFileSync(`${id}.map`, 'utf8'));
    for (const path of map.sources) {
      const fileName = shippedPath(join('../..', layer, 'dist', path));
      this.emitFile({ type: 'asset', fileName, source: readFileSync(join(id, '..', path)) });
    }
    return { code: readFileSync(id, 'utf8'), map };
  },
};

export default {
  ...base,
  // Finding these two and what they import would add a twentieth to every program's start. Only the
  // harness sees what they make, so no class of theirs has to be the same as a user's.
  deps: {
    alwaysBundle: ['@testwire/formatter-facts', '@testwire/harness-fact'],
    onlyBundle: false,
  },
  plugins: [layerSources, ...base.plugins],
  outputOptions: { ...base.outputOptions, sourcemapPathTransform: shippedPath },
};
