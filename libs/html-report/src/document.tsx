import { createHash } from 'node:crypto';
import { VERSION } from '@clearfall/report';
import { renderToStaticMarkup } from 'react-dom/server';
import { pack } from './pack';
import { Page } from './page';
import { headingOf, type Subject } from './subject';

export interface Assets {
  script: string;
  styles: string;
}

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Nothing may load, and nothing may run or style the page but our own script and stylesheet. */
function policyFor({ script, styles }: Assets): string {
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(styles)}`,
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

/** One file that needs nothing else. Users' text reaches it only through React, or packed. */
export function htmlDocument(subject: Subject, assets: Assets): string {
  const { kind, title } = headingOf(subject);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(assets)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${renderToStaticMarkup(<title>{`${title} · Clearfall ${kind.toLowerCase()}`}</title>)}
<style>${assets.styles}</style>
</head>
<body>
<div id="report">${renderToStaticMarkup(<Page subject={subject} version={VERSION} />)}</div>
<script id="data" type="text/plain" data-version="${VERSION}">${pack(subject)}</script>
<script>${assets.script}</script>
</body>
</html>
`;
}
