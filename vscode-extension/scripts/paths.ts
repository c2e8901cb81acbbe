import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const EXTENSION = dirname(dirname(fileURLToPath(import.meta.url)));
export const CHECKOUT = dirname(EXTENSION);
export const DIST = join(EXTENSION, 'dist');
export const VSIX = join(EXTENSION, 'riddle.vsix');
export const EXAMPLES = join(CHECKOUT, 'examples');
