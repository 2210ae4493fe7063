import MarkdownIt from 'markdown-it';

const decoded = (text: string) => text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);

/** The workflow commands in a log, in both the forms that GitHub's runner obeys. */
export function commandsIn(log: string) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, pairs = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ??
      /##\[([\w-]+)( .*?)?\](.*)/s.exec(line) ??
      [];
    if (!name) return [];
    const properties = pairs.split(',').map((pair) => pair.split(/=(.*)/s, 2).map(decoded));
    return [{ name, ...Object.fromEntries(properties), message: decoded(message) }];
  });
}

/** The names of the elements that a summary renders as. */
export function elementsIn(markdown: string): Set<string> {
  const html = new MarkdownIt({ html: true, linkify: true }).render(markdown);
  return new Set(Array.from(html.matchAll(/<([!\w-]+)/g), ([, name]) => name));
}
