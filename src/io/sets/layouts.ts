import { digest } from "../../model/digest.js";
import { InputError, type Problem, refuse } from "../../model/errors.js";
import type { Context, Reading } from "../reading.js";
import { isSpacedMatrix } from "../table/matrix-shape.js";
import { readCoursera, readDominatingSet, readHittingSet, readSteiner, readTransactions } from "./line-layouts.js";
import { adviceFor, hasCountsAfterCosts, hasTwoCountLines, otherMeaning, TWO_COUNT_LINES } from "./lookalikes.js";
import { readOrLibrary, readRail } from "./orlib.js";
import { type SetCover, toSpec } from "./set-cover.js";

const LAYOUTS = {
  orlib: { title: "OR-Library set cover, row-wise", read: readOrLibrary },
  rail: { title: "OR-Library set cover, column-wise", read: readRail },
  steiner: { title: "Steiner triples", read: readSteiner },
  coursera: { title: "Coursera set cover", read: readCoursera },
  hgr: { title: "PACE hitting set", read: readHittingSet },
  ds: { title: "PACE dominating set", read: readDominatingSet },
  fimi: { title: "FIMI transactions", read: readTransactions },
};

type Layout = keyof typeof LAYOUTS;

/** The layouts that start with two counts, and so can be told apart only by trying each. */
const WITH_TWO_COUNTS: readonly Layout[] = ["orlib", "rail", "steiner", "coursera"];

interface Fit {
  readonly layout: Layout;
  readonly cover: SetCover;
}

const toReading = ({ layout, cover }: Fit): Reading => ({
  spec: toSpec(cover),
  format: layout,
  formatTitle: LAYOUTS[layout].title,
  takesP: true,
});

export function readLayout(layout: Layout, text: string, { warn }: Context): Reading {
  const reading = toReading({ layout, cover: LAYOUTS[layout].read(text) });
  if (layout === "fimi" && hasTwoCountLines(text)) warn(`${TWO_COUNT_LINES}, but are read as sets; if so, delete them`);
  return reading;
}

const describe = (layout: Layout): string => `${LAYOUTS[layout].title} (--input-format ${layout})`;

/** A layout scores a point if the lines break where it usually breaks them, and another if every element is covered. */
const likelihood = ({ cover }: Fit): number => Number(!cover.hasOddBreaks) + Number(!cover.uncovered);

const sameInstance = (a: Fit, b: Fit): boolean =>
  !a.cover.uncovered && !b.cover.uncovered && digest(toSpec(a.cover)) === digest(toSpec(b.cover));

const lineOf = ({ where }: Problem): number => Number(/\d+/.exec(where)?.[0] ?? 0);

function tryEach(text: string): { fits: Fit[]; misfits: Problem[] } {
  const fits: Fit[] = [];
  const misfits: Problem[] = [];
  for (const layout of WITH_TWO_COUNTS) {
    try {
      fits.push({ layout, cover: LAYOUTS[layout].read(text) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { where, message } = error.problems[0];
      misfits.push({ where, message: `${message} (if it is ${LAYOUTS[layout].title})` });
    }
  }
  return { fits, misfits };
}

/** Why the likeliest of the fits cannot be trusted, if that is so. */
function objection([best, ...others]: readonly Fit[], text: string): string | undefined {
  if (best.layout === "coursera" && hasCountsAfterCosts(text)) {
    return `this fits ${describe(best.layout)}, but the second number of each line may count the rest`;
  }
  const rival = others.find((other) => !sameInstance(best, other));
  if (!rival || likelihood(rival) < likelihood(best) || rival.cover.startsMidLine) return undefined;
  return `this can be read as ${describe(best.layout)} and as ${describe(rival.layout)}; say which`;
}

/** The other way to read a file that is read as `chosen`, if there is one. */
function doubtAbout(chosen: Fit, fits: readonly Fit[], text: string): string | undefined {
  const { layout, cover } = chosen;
  const rival = fits.find((other) => other !== chosen && !other.cover.uncovered && !sameInstance(chosen, other));
  if (rival) return `its numbers also fit ${describe(rival.layout)}`;
  if (isSpacedMatrix(text)) return "its numbers also fit a 0/1 matrix (--input-format matrix)";
  if (layout === "coursera" || layout === "steiner") return otherMeaning(text, layout);
  return cover.hasOddBreaks ? "its lines usually break elsewhere" : undefined;
}

/** Reads a file of bare numbers in the layout that its counts and lines fit. It gives nothing for a 0/1 matrix. */
export function readAnyLayout(text: string, { warn, transpose }: Context): Reading | undefined {
  const { fits, misfits } = tryEach(text);
  if ((transpose || fits.every(({ cover }) => cover.uncovered)) && isSpacedMatrix(text)) return undefined;
  if (fits.length === 0) {
    const message = `these numbers fit none of four set-cover layouts${adviceFor(text)}`;
    throw new InputError([{ where: "", message }, ...misfits.sort((a, b) => lineOf(b) - lineOf(a))]);
  }
  fits.sort((a, b) => likelihood(b) - likelihood(a));
  const problem = objection(fits, text);
  // The row-wise layout is by far the commonest, so it is preferred whenever the likeliest one is in doubt.
  const rowWise = fits.find(({ layout, cover }) => layout === "orlib" && !cover.uncovered);
  const chosen = problem ? (rowWise ?? refuse("", problem)) : fits[0];
  const reading = toReading(chosen);
  const doubt = doubtAbout(chosen, fits, text);
  if (doubt) warn(`this is read as ${describe(chosen.layout)}, but ${doubt}`);
  return reading;
}
