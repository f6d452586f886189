// The config's `links` turn tags into URLs.
import type { Config } from './config.js';

/** A pattern must match the whole tag, with or without its `@`. What its groups capture is percent-encoded. */
export function linkOf(tag: string, { links = {} }: Pick<Config, 'links'>): string | undefined {
  for (const [pattern, address] of Object.entries(links)) {
    const whole = new RegExp(`^(?:${pattern})$`);
    const match = whole.exec(tag.slice(1)) ?? whole.exec(tag);
    if (match)
      return address.replace(/\$(\d)/g, (_, group: string) =>
        encodeURIComponent(match[Number(group)] ?? ''),
      );
  }
  return undefined;
}

/** The links are keyed by tag. A tag without a link has no entry. */
export function linksOf(
  tags: Iterable<string>,
  config: Pick<Config, 'links'>,
): Map<string, string> {
  const links = new Map<string, string>();
  for (const tag of config.links ? new Set(tags) : []) {
    const address = linkOf(tag, config);
    if (address !== undefined) links.set(tag, address);
  }
  return links;
}
