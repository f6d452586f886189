// With `labels:` in the config, a step looks for the app's words in place of the suite's own.
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { kindFamilyOf, type ElementSpec } from '../catalog/catalog.js';
import type { Labels } from '../catalog/labels.js';
import { knownText, type Segment, type Value } from '../plan/plan.js';
import type { LocatorDefinition } from '../shared/definitions.js';
import { namingKeys } from '../shared/element-stage.js';
import { joinPath, namesInPath } from '../shared/option-paths.js';
import { fillFor, literal } from '../shared/selectors.js';

/** The run knows an element by its spec, so every step must get the same one. */
const relabelledSpecs = new WeakMap<Labels, WeakMap<ElementSpec, ElementSpec>>();

/** A relabeller serves one step, and keeps what it has replaced for that step's failure. */
export class Relabeller {
  private readonly replaced = new Map<string, string>();
  private readonly namesWithoutLabel = new Set<string>();

  constructor(private readonly labels: Labels | undefined) {}

  text(own: string): string {
    const shown = this.labels?.labelFor(own);
    if (shown !== undefined && shown !== own) this.replaced.set(own, shown);
    return shown ?? own;
  }

  /** A path such as "Print > Labels" may have a label as a whole, or one for each of its names. */
  option(own: string): string {
    const names = namesInPath(own);
    const hasLabel = (name: string): boolean => this.labels?.labelFor(name) !== undefined;
    if (hasLabel(own) || !names.some(hasLabel)) return this.text(own);
    return joinPath(names.map((name) => this.text(name)));
  }

  segments(segments: Segment[]): Segment[] {
    return this.labels ? segments.map((segment) => this.segment(segment)) : segments;
  }

  /** These lines give both wordings. They are for a failure, and there are none without labels. */
  notes(): string[] {
    const file = this.labels?.file;
    const replaced = [...this.replaced].map(
      ([own, shown]) => translate`The label for ${quoted(own)} in ${file} is ${quoted(shown)}.`,
    );
    const lacking = [...this.namesWithoutLabel].map(
      (name) => translate`${quoted(name)} has no label in ${file}.`,
    );
    return [...replaced, ...lacking];
  }

  private segment(segment: Segment): Segment {
    if (segment.type === 'element') {
      const forText = segment.for && knownText(segment.for);
      return {
        ...segment,
        spec: this.spec(segment.spec, forText),
        for: segment.for && this.value(segment.for),
        near: segment.near && this.value(segment.near),
      };
    }
    if (!('value' in segment) || segment.type === 'rowNumber') return segment;
    const path = segment.type === 'node' ? knownText(segment.value) : undefined;
    return { ...segment, value: path ? [this.option(path)] : this.value(segment.value) };
  }

  /** What was remembered or drawn in the run is in the app's words already. */
  private value(value: Value): Value {
    const own = knownText(value);
    return own === undefined ? value : [this.text(own)];
  }

  spec(spec: ElementSpec, forText?: string): ElementSpec {
    const { kind, locator, row, key } = spec;
    const relabelled = {
      ...spec,
      locator: this.locator(locator, kind, forText),
      row: row && this.locator(row, 'row'),
      key: typeof key === 'object' ? this.spec(key) : key && this.text(key),
    };
    if (!this.labels || forText !== undefined) return relabelled;
    const known = relabelledSpecs.get(this.labels) ?? new WeakMap<ElementSpec, ElementSpec>();
    relabelledSpecs.set(this.labels, known);
    if (!known.has(spec)) known.set(spec, relabelled);
    return known.get(spec)!;
  }

  private locator(locator: LocatorDefinition, kind: string, forText?: string): LocatorDefinition {
    const relabelled = { ...locator };
    for (const key of namingKeys) {
      const template = locator[key];
      if (template !== undefined) relabelled[key] = this.template(template, kind, forText);
    }
    return relabelled;
  }

  /**
   * One word may be two in another language, so a key such as "Login button" wins over "Login". A name with a
   * `for` value may have a key as it is filled in, or as it is written: "Remove ${for}".
   */
  private template(template: string, kind: string, forText: string | undefined): string {
    const hasLabel = (own: string): boolean => this.labels?.labelFor(own) !== undefined;
    const canBeFilled = forText !== undefined || !template.includes('${for}');
    const name = fillFor(template, forText ?? '');
    const keys = canBeFilled ? [`${name} ${kind}`, `${name} ${kindFamilyOf(kind)}`, name] : [];
    const key = keys.find(hasLabel);
    if (key !== undefined) return literal(this.text(key));
    if (!hasLabel(template) && template !== '${for}') this.namesWithoutLabel.add(template);
    return this.text(template);
  }
}
