// Everything that a user's program may rely on, read from the code itself.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import * as z from 'zod';
import type { Schema } from '../schemas/compatibility';
import { Fields, INPUT, OUTPUT } from './fields';

export const FOLDER = 'schemas/surface';

const load = <Exports>(path: string): Promise<Exports> =>
  import(pathToFileURL(resolve(path)).href) as Promise<Exports>;
const readJson = <Value>(path: string): Value => JSON.parse(readFileSync(path, 'utf8')) as Value;

function commandLines(command: Command, parent = ''): string[] {
  const path = `${parent} ${command.name()}`.trim();
  const verb = (required: boolean): string => INPUT[required ? 0 : 1];
  return [
    `command ${path}`,
    ...command.registeredArguments.map(
      ({ required, variadic }, i) =>
        `${verb(required)} ${path} argument-${i + 1}: ${variadic ? 'values' : 'value'}`,
    ),
    ...command.options.flatMap(({ mandatory, long, required, optional, argChoices }) =>
      (argChoices ?? [required || optional ? 'value' : 'flag']).map(
        (kind) => `${verb(mandatory)} ${path} ${long}: ${kind}`,
      ),
    ),
    ...command.commands.flatMap((each) => commandLines(each, path)),
  ];
}

async function commands(): Promise<string[]> {
  const program = new Command('clearfall').version('');
  const folder = 'apps/cli/src/commands';
  for (const file of readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name))) {
    (await load<{ register(program: Command): void }>(`${folder}/${file}`)).register(program);
  }
  return commandLines(program);
}

type Content = Record<string, { schema: Schema }>;

interface Operation {
  description: string;
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function addOperation(fields: Fields, route: string, operation: Operation): void {
  fields.lines.add(`route ${route}`);
  for (const role of /Roles: (.*)\.$/.exec(operation.description)?.[1]?.split(', ') ?? ['anyone']) {
    fields.lines.add(`admits ${route}: ${role}`);
  }
  for (const { name, in: place, required, schema } of operation.parameters) {
    if (place !== 'path') fields.add(INPUT, `${route} ${place}:${name}`, schema, required);
  }
  for (const [type, { schema }] of Object.entries(operation.requestBody?.content ?? {})) {
    fields.add(INPUT, `${route} ${type}`, schema, false);
  }
  for (const [status, { content }] of Object.entries(operation.responses)) {
    if (Number(status) >= 400) continue;
    fields.lines.add(`answers ${route}: ${status}`);
    for (const [type, { schema }] of Object.entries(content ?? {})) {
      fields.add(OUTPUT, `${route} ${type}`, schema);
    }
  }
}

async function routes(): Promise<string[]> {
  const { ALL_ROUTES } = await load<{ ALL_ROUTES: unknown }>('apps/gateway/src/features.ts');
  const { openApiDocument } = await load<{ openApiDocument(routes: unknown): OpenApi }>(
    'apps/gateway/src/openapi/document.ts',
  );
  const { paths, components } = openApiDocument(ALL_ROUTES);
  const fields = new Fields(components.schemas);
  fields.add(OUTPUT, 'any refusal', { $ref: 'ProblemDetails' });
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      addOperation(fields, `${method.toUpperCase()} ${path}`, operation);
    }
  }
  return [...fields.lines];
}

function scenario(): string[] {
  const schema = readJson<Schema>('schemas/scenario.schema.json');
  const fields = new Fields((schema.$defs ?? schema.definitions) as Record<string, Schema>);
  fields.add(INPUT, 'scenario', schema);
  return [...fields.lines];
}

/** The messages themselves are held by tools/schemas. */
function topics(): string[] {
  const { channels } = readJson<{ channels: object }>('schemas/asyncapi.json');
  return Object.keys(channels).map((topic) => `topic ${topic}`);
}

async function settings(): Promise<string[]> {
  const apps = readdirSync('apps').map((app) => `apps/${app}/src/settings.ts`);
  const lines: string[] = [];
  for (const file of ['libs/runtime/src/process/settings.ts', ...apps.filter(existsSync)]) {
    for (const exported of Object.values(await load<object>(file))) {
      if (!(exported instanceof z.ZodObject)) continue;
      for (const [name, field] of Object.entries<z.ZodType>(exported.shape)) {
        lines.push(`${INPUT[field.safeParse(undefined).success ? 1 : 0]} environment ${name}`);
      }
    }
  }
  return ['has environment', `${INPUT[1]} environment CLEARFALL_DEBUG`, ...lines];
}

async function library(): Promise<string[]> {
  const exported = await load<object>('apps/cli/src/library/index.ts');
  const { SweepOptions } = await load<{ SweepOptions: z.ZodType }>(
    'apps/cli/src/library/sweep-options.ts',
  );
  const fields = new Fields();
  const options = z.toJSONSchema(SweepOptions, { io: 'input', unrepresentable: 'any' });
  fields.add(INPUT, 'sweep options', options as Schema);
  return [...Object.keys(exported).map((name) => `export ${name}`), ...fields.lines];
}

/** Each list, by the path at which it is committed. */
export async function todaysLists(): Promise<Map<string, string[]>> {
  const lists = new Map<string, string[]>();
  const readers = { commands, routes, scenario, topics, settings, library };
  for (const [name, read] of Object.entries(readers)) {
    lists.set(`${FOLDER}/${name}.txt`, [...new Set(await read())]);
  }
  return lists;
}

export function committedList(path: string): string[] {
  return existsSync(path) ? readFileSync(path, 'utf8').trimEnd().split('\n') : [];
}
