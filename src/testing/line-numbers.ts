/**
 * Returns a function from an offset in `source` to its line, counted from 1.
 * The source is scanned once. A running count would not do: the parser moves elements, so offsets come in any order.
 */
export function createLineFinder(source: string): (offset: number) => number {
  const lineStarts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(source)) lineStarts.push(lineBreak.lastIndex);

  return (offset) => {
    let low = 0;
    let high = lineStarts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}
