import type { Page } from '@playwright/test';
import type { Catalog } from '../catalog/catalog.js';
import type { Labels } from '../catalog/labels.js';

export interface InspectContext {
  page: Page;
  catalog: Catalog;
  labels: Labels | undefined;
  baseURL: string | undefined;
  url(path: string): string;
  timeout: number;
  testIdAttribute: string;
}
