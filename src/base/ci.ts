export function isCi(): boolean {
  const value = (process.env.CI ?? '').toLowerCase();
  return !['', '0', 'false'].includes(value);
}
