import type { Masker } from '../../run/secrets/masker.js';

/** These fields hold a user's words. All others are ids, fixed words, or attachments that are already masked. */
const wordFields = new Set([
  'name',
  'text',
  'description',
  'value',
  'content',
  'cells',
  'message',
  'error_message',
]);

export function maskTexts<Value>(value: Value, masker: Masker, key = ''): Value {
  if (masker.isEmpty) return value;
  if (typeof value === 'string') return (wordFields.has(key) ? masker.mask(value) : value) as Value;
  if (Array.isArray(value))
    return value.map((item: unknown) => maskTexts(item, masker, key)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, maskTexts(item, masker, name)]),
  ) as Value;
}
