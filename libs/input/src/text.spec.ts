import { expect, it } from 'vitest';
import { decodeText, TextReader } from './index';

const TEXT = `${'id,name\n'.repeat(40)}A,Société – €5\n`;
const utf16 = Buffer.from(TEXT, 'utf16le');
const SAVED = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
  'UTF-16LE': utf16,
  'UTF-16LE with a mark': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  'UTF-16BE': Buffer.from(utf16).swap16(),
  'UTF-16BE with a mark': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(TEXT.replace('–', '\x96').replace('€', '\x80'), 'latin1'),
};

it.each(Object.entries(SAVED))('reads %s wherever its chunks end', (_, bytes) => {
  for (const size of [1, 2, 3, 7, 109, bytes.length]) {
    const reader = new TextReader('f');
    let text = '';
    for (let at = 0; at < bytes.length; at += size)
      text += reader.read(bytes.subarray(at, at + size), false);
    expect(text + reader.read(new Uint8Array(), true)).toBe(TEXT);
  }
});

it('asks for the encoding of another alphabet, and takes it', () => {
  const bytes = Buffer.from('c1e0edea', 'hex');
  expect(() => decodeText('f', bytes)).toThrow(/set encoding/);
  expect(decodeText('f', bytes, 'windows-1251')).toBe('Банк');
  expect(() => decodeText('f', bytes, 'klingon')).toThrow(/cannot read the encoding "klingon"/);
});

it('refuses mixed encodings, and what is not text', () => {
  expect(() =>
    decodeText('f', Buffer.concat([Buffer.from('é '), Buffer.from([0xe9, 10])])),
  ).toThrow(/in places/);
  expect(() => decodeText('f', Buffer.from('some text\0'))).toThrow(/not text/);
});
