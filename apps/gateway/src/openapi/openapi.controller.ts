import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { getApiPage, getApiPageFile, getOpenApi, type Route } from '@clearfall/contracts';
import { Controller, Header, Inject, type StreamableFile } from '@nestjs/common';
import { download, JSON_TYPE } from '../http/download';
import { Checked, Handles, type Asked } from '../http/handles';
import { ROUTES } from '../provided';
import { openApiDocument } from './document';
import { PAGE, START_SCRIPT, SWAGGER_FOLDER } from './page';

/** From beside the bundle, or from the package when the sources run unbuilt. */
function readSwaggerFile(file: string): Promise<Buffer> {
  const copied = new URL(`${SWAGGER_FOLDER}/${file}`, import.meta.url);
  if (existsSync(copied)) return readFile(copied);
  return readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${file}`));
}

@Controller()
export class OpenApiController {
  private text?: string;

  constructor(@Inject(ROUTES) private readonly routes: Route[]) {}

  @Handles(getOpenApi)
  @Header('content-type', JSON_TYPE)
  document(): string {
    return (this.text ??= JSON.stringify(openApiDocument(this.routes)));
  }

  @Handles(getApiPage)
  @Header('content-type', 'text/html; charset=utf-8')
  page(): string {
    return PAGE;
  }

  @Handles(getApiPageFile)
  async file(@Checked() { params }: Asked<typeof getApiPageFile>): Promise<StreamableFile> {
    const { file } = params;
    const bytes = file === 'start.js' ? Buffer.from(START_SCRIPT) : await readSwaggerFile(file);
    return download(bytes, `text/${file.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`);
  }
}
