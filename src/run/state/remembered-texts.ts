/**
 * This is a key for `scenario.state`. It holds the language of the page that each remembered text came from,
 * which decides how a number in that text is read.
 */
export const languagesOfTexts = (): Map<string, string> => new Map();
