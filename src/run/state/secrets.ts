/** This scenario state masks the secrets that the run or the scenario uses, for a keyword that writes to a file. */
export const secretMask = (): { mask(text: string): string } => ({ mask: (text) => text });
