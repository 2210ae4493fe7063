/** `text`, with one character spelled out wherever GitHub Actions could take it for a command. */
export function withoutWorkflowCommands(text: string): string {
  // Its runner obeys a line that starts with `::`, and one that has `##[` anywhere.
  return text.replace(/^([^\S\r\n]*)::/gm, '$1\\x3a:').replaceAll('##[', '##\\x5b');
}
