import { randomUUID } from 'node:crypto';
import type { ViewName } from '../shared/messages';

/** The page of a view. It may run our one script, and load styles and fonts from `assets` alone. */
export function pageHtml(view: ViewName, assets: string, assetSource: string): string {
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${assetSource}`,
    `font-src ${assetSource}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Riddle</title>
    <link rel="stylesheet" href="${assets}/${view}.css">
  </head>
  <body>
    <script nonce="${nonce}" src="${assets}/${view}.js"></script>
  </body>
</html>`;
}
