// A recording copies the uploaded files into data/.
import path from 'node:path';
import type { Catalog } from '../../catalog/catalog.js';

export class Uploads {
  /** The files are keyed by their paths in the project. */
  readonly files = new Map<string, Buffer>();

  constructor(private readonly catalog: Catalog) {}

  /** This returns the file's name in data/. An existing file of that name with other content is left alone. */
  keep(givenName: string, content: Buffer | undefined): string {
    const { texts, config } = this.catalog;
    // The page may have chosen the name, so it is made safe for a path.
    const name = givenName.replace(/[\p{Cc}/\\:*?"<>|]|^\./gu, '_').slice(-120) || 'file';
    for (let number = 1; ; number++) {
      const inData = number === 1 ? name : `upload-${number}/${name}`;
      const file = path.posix.join(config.folders.data, inData);
      const there =
        this.files.get(file) ?? (texts.kindOf(file) === 'file' ? texts.read(file) : undefined);
      if (!content || there?.equals(content)) return inData;
      if (there ?? texts.kindOf(file)) continue;
      this.files.set(file, content);
      return inData;
    }
  }
}
