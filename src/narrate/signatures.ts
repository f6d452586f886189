// These signatures distinguish a narrative that we wrote from a user's own file.
import { marked, type Signature } from '../base/ownership.js';

export const htmlSignature = marked(' · Readthrough</title>');

export const jsonSignature: Signature = {
  file: (start) => /^\{\s*"language": *"[^"]*",\s*"seed": *\d+,\s*"features"/.test(start),
};

/**
 * A text narrative opens with a feature's title, an empty line, an indented title and a sentence. Unlike a
 * Gherkin step, the sentence ends in a full stop or a colon.
 */
const textOpening =
  /^[^\s:#@][^:\n]*:.*\n\n(?: {2}[^\s:][^:\n]*:.*\n\n)? {2,4}[^\s:][^:\n]*:.*\n {4,6}(\S.*)/;
/** The set-up comes before that, as a heading with sentences below it. */
const setUpBlock = /^\S.*[:：]\n(?: {2}.*\n)+\n/;
const gherkinStep = /^(?:Given|When|Then|And|But|\*|-) /;

export const textSignature: Signature = {
  file(start) {
    const sentence = (textOpening.exec(start) ??
      textOpening.exec(start.replace(setUpBlock, '')))?.[1];
    return sentence !== undefined && /[.:。：]$/.test(sentence) && !gherkinStep.test(sentence);
  },
};
