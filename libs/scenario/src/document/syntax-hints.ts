/** The parser often notices a slip a line or two after it. */
const REACH = 300;

export const COMMENT_HINT = 'a comment begins with #, not with // or /*';

const BY_TEXT: [RegExp, string][] = [
  [/^ *\t/m, 'indent with spaces, not tabs'],
  [/^\s*```/m, 'delete the lines of ```'],
  [/:\u00a0|^ *\u00a0/m, 'a no-break space stands here or just above: type a plain space'],
  [/^\s*\/[/*]|[,{[] +\/[/*]/m, COMMENT_HINT],
];

const BY_REASON: [RegExp, string][] = [
  [/escape/, 'write a path with / or in single quotes'],
  [
    /end of the (stream|document)|deficient/,
    'look for a bracket or a quote left open, here or above',
  ],
  [/indentation/, 'line it up with its neighbours, and put text that holds ": " in quotes'],
];

/** The likely slip behind one of the YAML parser's complaints. */
export function syntaxHint(source: string, offset: number, reason: string): string | undefined {
  const near = source.slice(Math.max(0, offset - REACH), offset + 3);
  const found =
    BY_TEXT.find(([slip]) => slip.test(near)) ?? BY_REASON.find(([words]) => words.test(reason));
  return found?.[1];
}
