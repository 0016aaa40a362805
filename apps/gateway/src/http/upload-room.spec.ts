import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { UploadRoom } from './upload-room';

it('holds uploads until they are answered, and turns away one that does not fit beside them', async () => {
  const room = new UploadRoom(100, 250);
  const upload = async (...chunks: number[]) => {
    const body = Readable.from(chunks.map((size) => Buffer.alloc(size)));
    const response = new EventEmitter();
    const outcome = await room
      .read(Object.assign(body, { headers: {} }) as never, response as never)
      .then(
        ({ bytes }) => bytes.length,
        ({ kind }) => (response.emit('close'), kind),
      );
    return { outcome, answer: () => response.emit('close') };
  };
  const [first, second] = [await upload(100), await upload(60, 40)];
  expect([first.outcome, second.outcome]).toEqual([100, 100]);
  expect((await upload(40, 40, 10)).outcome).toBe('too-many-requests');
  expect((await upload(50)).outcome).toBe(50);
  first.answer();
  expect((await upload(90, 20)).outcome).toBe('too-large');
  expect((await upload(100)).outcome).toBe(100);
});
