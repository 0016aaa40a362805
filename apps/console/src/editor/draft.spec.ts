import { describe, expect, it } from 'vitest';
import { chosenFile, draftOf, textFile, withPathsAsNamed } from './draft';

const files = (...names: string[]) => names.map((name) => new File(['text'], name));

describe('chosen files', () => {
  it.each([
    [['members.json', 'mine.yml'], 'mine.yml'],
    [['notes.yaml', 'Scenario.YAML'], 'Scenario.YAML'],
    [['members.csv', 'mine.json'], 'mine.json'],
  ])('%j have %s for their scenario', async (names, scenario) => {
    expect(await draftOf(files(...names))).toMatchObject({
      scenario: { path: scenario },
      tables: [{ path: names[0] }],
    });
  });

  it('are refused if either of two could be the scenario', async () => {
    await expect(draftOf(files('a.yaml', 'b.yaml'))).rejects.toThrow('Either a.yaml or b.yaml');
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffZürich'), 'Zürich'],
    ['UTF-16 with a mark', Buffer.from('\ufeffZürich', 'utf16le'), 'Zürich'],
    ['UTF-16 with none', Buffer.from('Zurich', 'utf16le'), undefined],
    ['Windows-1252', Buffer.from('Zürich', 'latin1'), undefined],
  ])(
    'in %s keep their bytes, and are edited only if their text is sure',
    async (_, bytes, text) => {
      const file = await chosenFile('members.csv', new Blob([bytes]));
      expect(file.text).toBe(text);
      expect(Buffer.from(await file.content.arrayBuffer())).toEqual(bytes);
    },
  );
});

it('a table takes the path that ends in its name, unless two do', () => {
  const draft = { scenario: textFile('s.yaml', ''), tables: [textFile('book.csv', '')] };
  expect(withPathsAsNamed(draft, ['data\\book.csv']).tables[0]!.path).toBe('data\\book.csv');
  expect(withPathsAsNamed(draft, ['mon/book.csv', 'tue/book.csv'])).toBe(draft);
  expect(withPathsAsNamed(draft, ['book.csv'])).toBe(draft);
});
