export interface ElementActions {}
export interface ElementAssertions {}
