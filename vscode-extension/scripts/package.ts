import { buildVsix } from './vsix';

await buildVsix();
