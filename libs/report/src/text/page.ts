import { printable } from '@clearfall/input';

export interface TextStyle {
  /** In columns. */
  width?: number;
  colour?: boolean;
}

export type Tone = 'bold' | 'dim' | 'heading' | 'red' | 'green' | 'yellow';

/** Text and how it is shown. Users' text goes in as it is: the page makes it printable. */
export type Span = string | [text: string, tone: Tone | undefined];

export interface Column {
  title: string;
  right?: boolean;
}

const CODES: Record<Tone, string> = {
  bold: '1',
  dim: '2',
  heading: '1;36',
  red: '31',
  green: '32',
  yellow: '33',
};

const MARGIN_WIDTH = 20;

const textOf = (span: Span): string => (typeof span === 'string' ? span : span[0]);

/** Accents take no column of their own; East Asian letters and emoji take two. */
function widthOf(text: string): number {
  if (/^[ -\u02ff\u2010-\u25ff]*$/.test(text)) return text.length;
  const wide = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{3fffd}]/gu;
  return [...text.replace(/\p{M}/gu, '').replace(wide, '..')].length;
}

function wrapped(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  // A date such as `9 Mar 2020` stays on one line.
  for (const word of text.split(/ (?!(?:[A-Z][a-z]{2} )?\d{4}\b)/)) {
    if (line && widthOf(line) + 1 + widthOf(word) > width) {
      lines.push(line);
      line = word;
    } else line = line ? `${line} ${word}` : word;
  }
  return [...lines, line];
}

/** Lays text out for a terminal. Nothing reaches it that the terminal would act on. */
export class Page {
  private readonly lines: string[] = [];
  private readonly colour: boolean;
  readonly width: number;

  constructor({ width = 100, colour = false }: TextStyle = {}) {
    this.width = Math.max(60, Math.min(width, 120));
    this.colour = colour;
  }

  line(...spans: Span[]): void {
    this.lines.push(
      spans
        .map((span) => this.paint(span))
        .join('')
        .trimEnd(),
    );
  }

  heading(title: string, aside?: string): void {
    this.line();
    if (aside && widthOf(title + aside) + 2 > this.width) {
      this.paragraph(title, { tone: 'heading' });
      this.paragraph(aside, { tone: 'dim' });
    } else this.line([title, 'heading'], aside ? [`  ${aside}`, 'dim'] : '');
  }

  /** `margin`, such as a clause, stands at the right of the first line, and the other lines hang. */
  paragraph(text: string, form: { indent?: number; tone?: Tone; margin?: string } = {}): void {
    const { indent = 0, tone, margin } = form;
    const reserved = margin === undefined ? 0 : Math.max(MARGIN_WIDTH, margin.length + 2);
    const [first = '', ...rest] = wrapped(printable(text), this.width - indent - reserved);
    const gap = Math.max(2, this.width - indent - widthOf(first) - (margin ?? '').length);
    this.line(' '.repeat(indent), [first, tone], ' '.repeat(gap), [margin ?? '', 'dim']);
    for (const line of rest) this.line(' '.repeat(reserved ? indent + 2 : indent), [line, tone]);
  }

  /** A column with nothing in it is left out. */
  table(columns: Column[], rows: Span[][]): void {
    const sizeOf = (cell: Span = ''): number => widthOf(printable(textOf(cell)));
    const shown = columns.flatMap(({ title, right }, index) => {
      const widest = rows.reduce((most, row) => Math.max(most, sizeOf(row[index])), 0);
      return widest > 0 ? [{ index, right, width: Math.max(widest, sizeOf(title)) }] : [];
    });
    for (const row of [columns.map(({ title }): Span => [title, 'dim']), ...rows]) {
      const cells = shown.flatMap(({ index, right, width }): Span[] => {
        const cell = row[index] ?? '';
        const padding = ' '.repeat(width - sizeOf(cell));
        return right ? ['  ', padding, cell] : ['  ', cell, padding];
      });
      this.line(...cells);
    }
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }

  private paint(span: Span): string {
    const text = printable(textOf(span));
    const tone = typeof span === 'string' ? undefined : span[1];
    return this.colour && tone && text ? `\u001b[${CODES[tone]}m${text}\u001b[0m` : text;
  }
}
