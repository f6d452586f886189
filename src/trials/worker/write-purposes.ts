// Not every POST stores something. A wrong guess here only means that one write more, or one fewer, is dropped.

/** An address that ends in one of these words asks a question. */
const question =
  /\/(?:_?search|query|lookup|suggest(?:ions)?|autocomplete|validate|preview|markup)(?:\.\w+)?\/?$/i;
const graphQlQuery = /^\s*(?:query\b|\{)/;

export function onlyReads(url: string, body: string): boolean {
  return question.test(new URL(url).pathname) || isGraphQlQuery(body);
}

function isGraphQlQuery(body: string): boolean {
  try {
    const operations = [JSON.parse(body) as { query?: unknown }].flat();
    const asks = ({ query }: { query?: unknown }): boolean =>
      typeof query === 'string' && graphQlQuery.test(query) && query.includes('{');
    return operations.length > 0 && operations.every(asks);
  } catch {
    // The body is no JSON.
    return false;
  }
}

/** A sign-in's answer holds a session that the server still knows, so nothing could notice that it was dropped. */
export function signsIn(body: string, passwords: string[]): boolean {
  const fields = [body, ...new URLSearchParams(body).values()];
  const spellings = passwords.flatMap((each) => [each, JSON.stringify(each).slice(1, -1)]);
  return spellings.some((password) => password && fields.some((field) => field.includes(password)));
}
