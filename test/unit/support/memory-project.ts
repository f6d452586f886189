import path from 'node:path';
import { Problems } from '../../../src/base/problem.js';
import { problemAsJson } from '../../../src/cli/support/output.js';
import { compare } from '../../../src/narrate/diff/compare.js';
import { earlierVersion, versionOf } from '../../../src/narrate/diff/version.js';
import { renderNarrative } from '../../../src/narrate/formats.js';
import { Narrator } from '../../../src/narrate/narrator.js';
import { checkPlans, openTexts, planFiles } from '../../../src/project/project.js';
import { formatProblems } from '../../../src/source/format-problem.js';
import { diskTexts, noTexts, withUnsaved } from '../../../src/source/texts.js';
import { dedent, formPage, repository } from '../../support/writing.js';

/** A user's project that exists only in memory, used straight from src/. */
export class MemoryProject {
  files = new Map();

  constructor(files = {}) {
    this.write(files);
  }

  get texts() {
    return withUnsaved(noTexts(path.resolve('/project')), this.files);
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) this.files.set(file, dedent(content));
    return this;
  }

  /** From a folder of the repository. */
  copy(from, folders = ['.']) {
    const disk = diskTexts(path.join(repository, from));
    for (const folder of folders)
      for (const name of disk.filesIn(folder)) {
        const file = path.posix.join(folder, name);
        this.files.set(file, disk.read(file));
      }
    return this;
  }

  read(file) {
    return this.files.get(file).toString();
  }

  edit(file, from, to) {
    const text = this.read(file);
    if (!text.includes(from)) throw new Error(`${file} has no ${from}`);
    this.files.set(
      file,
      text.replace(from, () => to),
    );
    return this;
  }

  remove(file) {
    this.files.delete(file);
    return this;
  }

  open(problems = new Problems()) {
    return openTexts(this.texts, problems);
  }

  plans(selection = {}) {
    return [...planFiles(this.open(), selection, new Problems())].flatMap(({ plans }) => plans);
  }

  /** What `check` finds, with ranges. */
  check() {
    const problems = new Problems();
    const project = this.open(problems);
    checkPlans(project, planFiles(project, {}, problems), problems, true);
    return problems.list();
  }

  /** As `check --format json` lists them. */
  problems() {
    return this.check().map(problemAsJson);
  }

  async narrative({ paths, ...request } = {}) {
    const problems = new Problems();
    const project = this.open(problems);
    const { document } = await renderNarrative(
      project,
      planFiles(project, { paths }, problems),
      request,
    );
    if (problems.hasErrors) throw new Error(formatProblems(problems.list(), this.texts));
    return document;
  }

  /** Keeps today's files as those that `changes` compares with. */
  commit() {
    this.committed = this.texts;
    return this;
  }

  changes() {
    const problems = new Problems();
    const [earlier, today] = [openTexts(this.committed, problems), this.open(problems)];
    const before = earlierVersion(earlier, today.catalog, undefined, problems);
    const after = versionOf(today, new Narrator(today.catalog), problems);
    if (problems.hasErrors) throw new Error(formatProblems(problems.list(), this.texts));
    return compare(before, after);
  }
}

/** A project with one page. */
export function formProject(files = {}) {
  return new MemoryProject({ 'pages/form.yaml': formPage, ...files });
}

/** The sentences of each scenario, without indentation. */
export async function sentences(project, request = {}) {
  const { features } = JSON.parse(await project.narrative({ format: 'json', ...request }));
  return features.flatMap(({ scenarios }) =>
    scenarios.map(({ steps }) => steps.map(({ text }) => text)),
  );
}

/** What each step of the project types into "Note". */
export async function typed(project, request) {
  const all = (await sentences(project, request)).flat();
  return all.map(
    (sentence) => /^Inputs "([^]*)" in "Note" on the Form page\.$/.exec(sentence)?.[1] ?? sentence,
  );
}
