/** A step written in TypeScript as YAML would have it: a sentence, or a keyword with its parameters. */
export type StepDefinition = string | Record<string, unknown>;
