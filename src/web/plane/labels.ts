/** A place on the screen, in pixels from the left and from the top. */
export type Pixel = readonly [number, number];

/** A line as it is drawn, from its left end. Its name goes at the share `nameAt` of the way along it, if there is room. */
export interface Segment {
  readonly name: string;
  readonly from: Pixel;
  readonly to: Pixel;
  readonly nameAt: number;
  readonly nameBelow?: boolean;
}

/** Where a name starts, measured from its line's left end, and points along the middle of its letters. */
export interface Label {
  readonly along: number;
  readonly below: boolean;
  readonly letters: readonly Pixel[];
}

/** The plot's edges, and the point that is dragged in it. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly point: Pixel;
}

/** In pixels: a letter's width, how far its middle is from its line, the room at a line's ends, and the point's radius. */
const [LETTER, RISE, MARGIN, POINT] = [7, 9, 10, 20];

const SHARES = Array.from({ length: 21 }, (_, i) => i / 20);

const distance = (p: Pixel, q: Pixel): number => Math.hypot(p[0] - q[0], p[1] - q[1]);

const distanceToLine = ([x, y]: Pixel, { from, to }: Segment): number =>
  Math.abs((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0])) / distance(from, to);

const spareLength = ({ name, from, to }: Segment): number => distance(from, to) - LETTER * name.length - 2 * MARGIN;

function labelAt(segment: Segment, share: number, below: boolean): Label {
  const { name, from, to } = segment;
  const [across, down] = [0, 1].map((axis) => (to[axis] - from[axis]) / distance(from, to));
  const along = MARGIN + share * spareLength(segment);
  const aside = below ? RISE : -RISE;
  const letters = Array.from({ length: name.length + 1 }, (_, i): Pixel => {
    const far = along + LETTER * i;
    return [from[0] + far * across - aside * down, from[1] + far * down + aside * across];
  });
  return { along, below, letters };
}

/** The penalty for a letter at this place. It is small if a line crosses the letter, and large if the letter is hidden. */
function penalty(letter: Pixel, segments: readonly Segment[], taken: readonly Pixel[], frame: Frame): number {
  const [x, y] = letter;
  const outside = Math.min(x - frame.left, frame.right - x, y - frame.top, frame.bottom - y) < LETTER / 2;
  const covered = distance(letter, frame.point) < POINT || taken.some((other) => distance(letter, other) < 2 * LETTER);
  if (outside || covered) return 10;
  return segments.filter((segment) => distanceToLine(letter, segment) < LETTER).length;
}

/** A place for each line's name: the clearest, and of those the nearest to its own. A line that is too short has none. */
export function placeLabels(segments: readonly Segment[], frame: Frame): (Label | undefined)[] {
  const labels: (Label | undefined)[] = [];
  for (const segment of segments) {
    const { nameAt, nameBelow = false } = segment;
    const taken = labels.flatMap((label) => label?.letters ?? []);
    const choices = SHARES.flatMap((share) =>
      [nameBelow, !nameBelow].map((below) => {
        const label = labelAt(segment, share, below);
        const penalties = label.letters.reduce((total, letter) => total + penalty(letter, segments, taken, frame), 0);
        return { label, cost: penalties + Math.abs(share - nameAt) / 2 + (below === nameBelow ? 0 : 0.25) };
      }),
    );
    labels.push(spareLength(segment) < 0 ? undefined : choices.sort((a, b) => a.cost - b.cost)[0].label);
  }
  return labels;
}
