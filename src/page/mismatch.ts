/** What was seen is not what a step expected. */
export class Mismatch extends Error {
  constructor(
    readonly expected: string,
    readonly actual: string,
    details = '',
  ) {
    super(details);
  }
}
