import { RunView } from '@clearfall/views';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { runFile } from '../report/fixtures/reports';

it("keeps a refused auction out of the timeline's lane of sales", async () => {
  const { report } = await runFile('examples/march-2020/scenario.yaml');
  const markup = renderToStaticMarkup(<RunView report={report} />);
  const lanes = markup.split('<g class="events">').map((lane) => lane.split('</g>')[0]!);
  const refused = lanes.slice(1).filter((lane) => lane.includes('is refused'));
  expect(refused).toHaveLength(1);
  expect(refused[0]).not.toContain('goes through');
  expect(markup).toContain('>Lot not sold<');
});
