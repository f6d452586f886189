// This file finds what a page file's locator finds, at once and without Playwright, since a click cannot wait.
import type { Findable, Vocabulary } from '../../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../../shared/definitions.js';
import { elementStage } from '../../shared/element-stage.js';
import { exactQuery } from '../../shared/exact-query.js';
import type { KindFacts } from '../../shared/kinds.js';
import type { KindQuery } from '../../shared/protocol.js';
import { carryOut } from '../engine/stages.js';
import { matchExactly } from '../naming/exact-match.js';

export class Finder {
  private readonly kinds: Map<string, KindFacts>;
  readonly testIdAttribute: string;

  constructor({ kinds, testIdAttribute }: Vocabulary) {
    this.kinds = new Map(kinds.map((kind) => [kind.name, { ...kind, is: new Set(kind.is) }]));
    this.testIdAttribute = testIdAttribute;
  }

  /** This says whether the kind is, or is like, one of `others`. */
  is(kind: string, ...others: string[]): boolean {
    return others.some((other) => this.kinds.get(kind)?.is.has(other));
  }

  queryFor(kind: string): KindQuery {
    const { is = [], roles = [] } = this.kinds.get(kind) ?? {};
    return { kinds: [...is], roles };
  }

  all(
    { kind: kindName, locator }: Findable,
    scope: Element,
    value = '',
    keepsAll = false,
  ): Element[] {
    const kind = this.kinds.get(kindName);
    const { stage, others } = elementStage(locator, kind, value, keepsAll);
    const exactly = (keys: LocatorDefinition): Element[] =>
      matchExactly(scope, exactQuery(keys, kind, value), this.testIdAttribute);
    const offered = {
      exact: exactly(locator),
      allowed: others ? exactly(others) : [],
    };
    return carryOut(stage, [], offered, scope).elements;
  }
}
