// The config's `links`: the addresses that tags lead to.
import type { Config } from './config.js';

/** A pattern must fit the whole tag, with or without its `@`. What its groups take is encoded. */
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

/** By tag, for those that have one. */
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
