import type { Locator, Page } from '@playwright/test';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import type { Segment, Value } from '../plan/plan.js';
import { find, type Root } from './find.js';
import { Rows } from './rows.js';

/** One link of an element's chain, found on the page. */
export interface Located {
  segment: Segment;
  locator: Locator;
  /** The element that it is, or whose row or cell it is. */
  spec: ElementSpec;
  /** That element's rows. */
  rows: Rows;
  /** What it was looked for in. */
  root: Root;
  document: Locator;
}

/** Names an element in the narrative's words. */
export type ElementNamer = (element: { segments: Segment[] }) => string;

export interface LocateContext {
  page: Page;
  kinds: Map<string, Kind>;
  text(value: Value): string;
  timeout: number;
  testIdAttribute?: string;
}

export async function locate(segments: Segment[], context: LocateContext): Promise<Located[]> {
  const chain: Located[] = [];
  for (const segment of segments) {
    const parent = chain.at(-1);
    if (segment.type !== 'element') {
      chain.push({
        ...parent!,
        segment,
        root: parent!.locator,
        locator: await insideRows(segment, parent!, context),
      });
      continue;
    }
    const { page, kinds } = context;
    const { spec } = segment;
    const frame =
      parent?.segment.type === 'element' && kinds.get(parent.spec.kind)?.is.has('frame')
        ? parent.locator.contentFrame()
        : undefined;
    const root = frame ?? parent?.locator ?? page;
    const locator = find(
      root,
      spec.locator,
      kinds.get(spec.kind),
      segment.for && context.text(segment.for),
    );
    const document = frame?.locator(':root') ?? parent?.document ?? page.locator(':root');
    chain.push({
      segment,
      locator,
      spec,
      root,
      document,
      rows: new Rows(locator, spec, kinds, context.testIdAttribute),
    });
  }
  return chain;
}

async function insideRows(
  segment: Exclude<Segment, { type: 'element' }>,
  { rows, locator }: Located,
  { text, timeout }: LocateContext,
): Promise<Locator> {
  if (!('value' in segment))
    return segment.type === 'firstRow' ? rows.all().first() : rows.all().last();
  const value = text(segment.value);
  if (value.trim() === '') throw new Error('A row or column cannot be named by empty text.');
  if (segment.type === 'row') return rows.named(value, timeout);
  if (segment.type === 'cell') return rows.columns.cell(locator, value, timeout);
  if (!/^0*[1-9]\d*$/.test(value.trim()))
    throw new Error(`Rows are counted from 1, so there is no row "${value}".`);
  return rows.all().nth(Number(value) - 1);
}
