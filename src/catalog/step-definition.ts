/** A step in TypeScript has the same shape as in YAML: it is a sentence, or a keyword with its parameters. */
export type StepDefinition = string | Record<string, unknown>;
