// This turns what the survey found into its breaches and its table.

const isNamed = ({ naming }) => naming === 'found' || naming === 'twins';
const where = ({ path, opener }) => (opener === undefined ? path : `${path}, after "${opener}"`);
const described = (control) =>
  `${control.kind} "${control.wordings[0]}" (${control.place}) at ${where(control)}`;

/** A control that shows no words, and has none in the accessibility tree, cannot be named by any. */
export function figuresOf({ controls, checks }) {
  const worded = controls.filter(({ naming }) => naming !== 'no words');
  const changing = checks.filter(({ changes }) => changes.length > 0);
  return {
    worded: worded.length,
    wordless: controls.length - worded.length,
    absent: worded.filter(({ isAbsentAs }) => isAbsentAs.length > 0).map(described),
    unnamed: worded
      .filter((each) => !isNamed(each))
      .map((each) => `${each.naming}: ${described(each)}`),
    changing: changing.map(
      (check) => `${check.key} at ${where(check)}: ${check.changes.join(', ')}`,
    ),
  };
}

export function namedShare({ worded, unnamed }) {
  return 1 - unnamed.length / worded;
}

export function listingFiguresOf({ controls }) {
  const unlisted = controls.filter(({ listing }) => listing === 'unlisted');
  return { share: 1 - unlisted.length / controls.length, unlisted: unlisted.map(described) };
}

export function rowOf(app, found, generating) {
  const figures = figuresOf(found);
  return {
    app: app.name,
    pages: app.paths.length,
    views: found.views,
    controls: figures.worded,
    'with no words': figures.wordless,
    absent: figures.absent.length,
    named: `${(100 * namedShare(figures)).toFixed(1)}%`,
    checks: found.checks.length,
    changing: figures.changing.length,
    'bad page files': generating?.breaches.length,
    listed: generating && `${(100 * listingFiguresOf(generating).share).toFixed(1)}%`,
  };
}
