import * as api from '@clearfall/contracts';
import { Controller, Inject } from '@nestjs/common';
import { Books } from '../books/books';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { summaryOf } from '../runs/run';
import { RunInputs } from '../runs/run-inputs';
import { Runs } from '../runs/runs';
import { Submissions } from '../runs/submissions';
import { checkUpload, outlineRun, writeWhatIf } from './jobs';

@Controller()
export class ScenariosController {
  constructor(
    @Inject(Runs) private readonly runs: Runs,
    @Inject(RunInputs) private readonly inputs: RunInputs,
    @Inject(Submissions) private readonly submissions: Submissions,
    @Inject(Books) private readonly books: Books,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(api.checkScenario)
  async check(@Checked() { upload }: Asked<typeof api.checkScenario>): Promise<api.ScenarioCheck> {
    const { problems, files, outline } = await this.books.run(checkUpload, upload);
    return { problems, files, outline };
  }

  @Handles(api.getOutline)
  async outline(
    @Checked() { params }: Asked<typeof api.getOutline>,
  ): Promise<api.RouteReply<typeof api.getOutline>> {
    const scenario = await this.inputs.scenario(await this.runs.get(params.run));
    return this.jobs.run(outlineRun, { scenario, upload: await this.inputs.upload(params.run) });
  }

  @Handles(api.runWhatIf)
  async whatIf(
    @Checked() { params, body, headers, caller }: Asked<typeof api.runWhatIf>,
  ): Promise<api.RunSummary> {
    if (caller.run !== undefined) {
      throw new Refusal('forbidden', 'A token that is confined to one run cannot start another.');
    }
    const scenario = await this.inputs.scenario(await this.runs.get(params.run));
    const bytes = await this.jobs.run(writeWhatIf, { scenario, changes: body });
    const upload = { contentType: 'application/yaml', bytes };
    const key = headers['idempotency-key'];
    return summaryOf(await this.submissions.submit({ upload, open: false, caller, key }), caller);
  }
}
