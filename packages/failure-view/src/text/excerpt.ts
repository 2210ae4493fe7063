/** At most `room` characters of `line`, chosen so that `position` is among them. */
export function excerpt(line: string, position: number, room: number): string {
  const start = position < room - 10 || line.length <= room ? 0 : position - Math.floor(room / 3);
  const part = start > 0 ? `…${line.slice(start + 1, start + room)}` : line.slice(0, room);
  const cut = line.length > start + room ? `${part.slice(0, -1)}…` : part;
  // A cut may fall inside a surrogate pair.
  return cut.replace(/^…[\udc00-\udfff]|[\ud800-\udbff]…$/g, '…');
}
