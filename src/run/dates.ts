// `${date()}` means a day as the browser knows it: by its time zone, and by its clock once that is set.
import { isText, type Part, type PlanStep } from '../plan/plan.js';
import { formatDate } from '../plan/values/dates.js';

type DatePart = Extract<Part, { type: 'date' }>;

export class ScenarioDates {
  /** A remembered value keeps the meaning that it had when it was first used. */
  private readonly texts = new Map<DatePart, string>();
  /** The clock was set from these dates, as in `the time is "${date(tomorrow)}"`, so they do not move with it. */
  private readonly anchors = new Set<string>();
  private fixed: number | undefined;

  constructor(
    private readonly reference: Date,
    private readonly timeZone: string | undefined,
  ) {}

  text(part: DatePart): string {
    const { fixed } = this;
    const now =
      fixed === undefined || this.anchors.has(part.when) ? this.reference : new Date(fixed);
    const text = this.texts.get(part) ?? formatDate(part, now, this.timeZone);
    this.texts.set(part, text);
    return text;
  }

  /** `fixed` is the browser's time after the step. */
  afterStep({ args }: PlanStep, fixed: number | undefined): void {
    if (fixed === this.fixed) return;
    const parts = Object.values(args).flatMap((argument) =>
      isText(argument) ? argument.value : [],
    );
    const dates = parts.filter((part) => typeof part === 'object' && part.type === 'date');
    if (this.fixed === undefined) for (const { when } of dates) this.anchors.add(when);
    else if (dates.length === 0) this.anchors.clear();
    this.fixed = fixed;
  }
}
