/** Nodes that are in order already: the last one's place among the old children, and the run before it. */
type Run = readonly [place: number, before: Run | undefined];

/** Makes `nodes` the children of `parent`, which were `old`. It moves as few as can be. */
export function arrange(parent: ParentNode, old: readonly Node[], nodes: readonly Node[]): void {
  const places = new Map(old.map((node, place) => [node, place]));
  // The longest run can stay. It is found from the end, to be read from the start.
  // https://en.wikipedia.org/wiki/Longest_increasing_subsequence
  const runs: Run[] = [];
  for (const node of nodes.toReversed()) {
    const place = places.get(node);
    if (place === undefined) continue;
    let low = 0;
    for (let high = runs.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (runs[middle][0] > place) low = middle + 1;
      else high = middle;
    }
    runs[low] = [place, runs[low - 1]];
  }

  let staying = runs.at(-1);
  for (const node of nodes) {
    const next = staying ? old[staying[0]] : null;
    if (node === next) staying = staying?.[1];
    else if (places.has(node)) {
      // `moveBefore` keeps focus, animations and frames. Where there is none, the focus is given back.
      const root = node.getRootNode() as Document;
      const focused = root.activeElement as HTMLElement | null;
      (parent.moveBefore ?? parent.insertBefore).call(parent, node, next);
      if (focused !== root.activeElement) focused?.focus();
    } else parent.insertBefore(node, next);
  }
}
