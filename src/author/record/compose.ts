// This file makes the files of a recording: its scenario, the additions to page files, and the uploaded files.
import { nameKey } from '../../base/names.js';
import { Problems } from '../../base/problem.js';
import { firstLine } from '../../base/text.js';
import type { PlanStep } from '../../plan/plan.js';
import { openTexts, type Project } from '../../project/project.js';
import { withUnsaved } from '../../source/texts.js';
import { quote } from '../../source/tokens.js';
import { arrivalAt } from '../arrivals.js';
import { writeEntries } from '../page-entries.js';
import { secretsOf } from '../secrets.js';
import { attachmentLines, readTypedStep, type WrittenStep } from '../written-steps.js';
import { Journey } from './journey.js';
import { withOwnKeywords, type BoundStep } from './own-keywords.js';
import { PageEdits } from '../page-edits.js';
import { Passwords } from './passwords.js';
import { Places } from '../places.js';
import { dataIn, settled, type RecordedEvent } from './recorded-events.js';
import { Uploads } from './uploads.js';

export interface RecordingSetting {
  baseURL: string | undefined;
  role: string | undefined;
  /** The recording goes on from steps that have signed in, and have made this page current. */
  continues?: { page: string | undefined };
  lookUp: (name: string) => string | undefined;
}

export interface Composition {
  steps: WrittenStep[];
  /** Page files and uploads are keyed by their paths in the project. */
  files: Map<string, Buffer>;
  /** These secrets have to be set before the scenario can run. */
  unset: string[];
}

export function compose(
  events: RecordedEvent[],
  { catalog }: Project,
  { baseURL, role, lookUp, continues }: RecordingSetting,
): Composition {
  const happened = settled(events);
  const places = new Places(catalog, baseURL, dataIn(happened));
  const edits = new PageEdits(catalog, places);
  const passwords = new Passwords(secretsOf(catalog), lookUp);
  const uploads = new Uploads(catalog);
  const journey = new Journey(happened, { places, edits, passwords, uploads });
  const files = new Map([...writeEntries(edits.entries(role), catalog).files, ...uploads.files]);

  const project = openTexts(withUnsaved(catalog.texts, files), new Problems());
  const script = new Script(project, continues?.page);
  if (role !== undefined && !continues) script.add([{ text: `I am signed in as ${quote(role)}` }]);
  const arriveAt = (address: string | undefined): void => {
    const page = address === undefined ? undefined : places.at(address)?.name;
    if (page !== undefined && page !== script.page) script.add([arrivalAt(page)]);
  };
  for (const { step, address, naming } of journey.moves) {
    arriveAt(address);
    script.add([step(false), step(true)], naming?.page);
  }
  arriveAt(journey.lastAddress);

  const folded = withOwnKeywords(script.steps, project);
  const trial = new Script(project, continues?.page);
  const isSound = folded.every((step) => step.leftOutBecause !== undefined || trial.add([step]));
  return {
    steps: isSound ? folded : script.steps.map(({ written }) => written),
    files,
    unset: passwords.unset,
  };
}

/** A script binds each step as it is added, so that it knows which page is current. */
class Script {
  readonly steps: BoundStep[] = [];

  constructor(
    private readonly project: Project,
    public page: string | undefined,
  ) {}

  /**
   * This adds the first wording that binds, and whose element is on `wantedPage` if that is given. If none
   * does, the step becomes a comment.
   */
  add(wordings: WrittenStep[], wantedPage?: string): boolean {
    const { binder, catalog } = this.project;
    let reason = wordings[0]?.leftOutBecause ?? 'its element is on another page';
    for (const written of wordings.filter(({ leftOutBecause }) => leftOutBecause === undefined)) {
      const problems = new Problems();
      const { binding, bind } = binder.open(problems);
      binding.page = catalog.pages.get(nameKey(this.page ?? ''));
      const bound = bind(
        readTypedStep(
          [written.text.replace(/[\r\n]/g, ' '), ...attachmentLines(written)].join('\n'),
          this.project,
        ),
      );
      const mistake = problems.list().find(({ severity }) => severity === 'error');
      if (mistake) reason = firstLine(mistake.message);
      if (mistake || !this.isOfPage(bound, wantedPage)) continue;
      this.steps.push({ written, bound });
      this.page = binding.page?.name;
      return true;
    }
    this.steps.push(
      ...wordings
        .slice(0, 1)
        .map((written) => ({ written: { ...written, leftOutBecause: reason } })),
    );
    return false;
  }

  /** A page that extends the wanted one has the same element. */
  private isOfPage({ args: { element } }: PlanStep, page: string | undefined): boolean {
    const [first] = element?.type === 'element' ? element.segments : [];
    if (page === undefined || first?.type !== 'element') return true;
    return (
      this.project.catalog.pages.get(nameKey(page))?.elements.get(nameKey(first.spec.name))
        ?.spec === first.spec
    );
  }
}
