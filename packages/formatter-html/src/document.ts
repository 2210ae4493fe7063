import { script, styles } from '../page-assets.cjs';
import type { RunData } from './page-data.js';
import { countsText, verdictOf } from './wording.js';

/** Only the page's own script and styles apply, nothing is fetched, and no text becomes markup. */
const POLICY = [
  "default-src 'none'",
  `script-src '${script.hash}'`,
  `style-src '${styles.hash}'`,
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** The page, in pieces. A test's text is only ever in its data blocks, never in its markup. */
export function* documentOf(run: RunData, blocks: Iterable<string>[]): Generator<string> {
  const tests = countsText(run.counts) || 'none';
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdictOf(run)} · Test report</title>
<link rel="icon" href="${iconOf(run)}">
<style>${styles.text}</style>
</head>
<body>
<main class="fallback">
<h1>${verdictOf(run)}</h1>
<p>Tests: ${tests}. Files: ${countsText(run.fileCounts) || 'none'}.</p>
<p>The rest appears once this page's script has run. If a server blocks scripts, download the file and open it.</p>
</main>
`;
  for (const block of blocks) yield* block;
  yield `<script>${script.text}</script>\n</body>\n</html>\n`;
}

/** Without one, a browser asks the server for `favicon.ico`. */
function iconOf({ ok }: RunData): string {
  const dot = `<circle cx="1" cy="1" r="1" fill="${ok ? '#1a7f37' : '#cf222e'}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2">${dot}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
