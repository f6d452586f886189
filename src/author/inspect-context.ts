import type { Page } from '@playwright/test';
import type { Catalog } from '../catalog/catalog.js';

export interface InspectContext {
  page: Page;
  catalog: Catalog;
  baseURL: string | undefined;
  url(path: string): string;
  timeout: number;
  testIdAttribute: string;
}
