import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { saveFile } from '../api/save-file';
import { Confirm } from '../shell/confirm';
import { FileButton } from '../shell/file-button';
import type { Problem } from '../shell/states';
import { CheckPanel } from './check-panel';
import { chosenFile, fileNameIn, filesOf, withTables, withText, type Draft } from './draft';
import { FileEditor } from './file-editor';
import type { Checking } from './use-check';
import type { OpenDraft } from './use-draft';

interface Props extends Omit<OpenDraft, 'query'> {
  draft: Draft;
  checking: Checking;
}

/** Edits live only in this tab, so closing it asks first. */
function useWarningOnClosing(edited: boolean): void {
  useEffect(() => {
    if (!edited) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [edited]);
}

/** A scenario and its tables, each with its problems in place. */
export function ScenarioEditor({ draft, change, reset, checking }: Props): ReactNode {
  const [opened] = useState(draft);
  const [shown, show] = useState<{ path: string; goTo?: { line?: number } }>();
  const files = filesOf(draft);
  const file = files.find(({ path }) => path === shown?.path) ?? draft.scenario;
  const { problems, files: named = [] } = checking.check ?? {};
  const problemsIn = (path: string): Problem[] =>
    problems?.filter((problem) => problem.file === path) ?? [];
  const marked = useMemo(() => problemsIn(file.path), [problems, file.path]);
  useWarningOnClosing(draft !== opened);

  const add = async (chosen: [string, File][]): Promise<void> => {
    const tables = await Promise.all(chosen.map(([path, content]) => chosenFile(path, content)));
    change((latest) => withTables(latest, tables));
  };
  const pathFor = ({ name }: File): string => {
    const [only, second] = named.filter((path) => fileNameIn(path) === name);
    return only !== undefined && second === undefined ? only : name;
  };
  const remove = (): void =>
    change((latest) => ({
      ...latest,
      tables: latest.tables.filter(({ path }) => path !== file.path),
    }));
  return (
    <div className="with-side">
      <section className="panel files" aria-label="Scenario">
        <div className="file-tabs" role="group" aria-label="Files">
          {files.map(({ path, identity }) => (
            <button
              key={identity}
              type="button"
              aria-pressed={path === file.path}
              onClick={() => show({ path })}
            >
              {path}
              {problemsIn(path).length > 0 && (
                <span className="badge danger">{problemsIn(path).length}</span>
              )}
            </button>
          ))}
        </div>
        <FileEditor
          file={file}
          isYaml={file === draft.scenario}
          problems={marked}
          goTo={shown?.goTo}
          onChange={(text) => change((latest) => withText(latest, file.identity, text))}
        />
        <div className="row file-actions">
          <FileButton multiple onFiles={(chosen) => add(chosen.map((one) => [pathFor(one), one]))}>
            Add tables…
          </FileButton>
          <button type="button" onClick={() => saveFile(fileNameIn(file.path), file.content)}>
            Save this file
          </button>
          {file !== draft.scenario && (
            <button type="button" onClick={remove}>
              Remove this file
            </button>
          )}
          {reset && (
            <Confirm label="Undo all edits" question="Undo all edits?" onConfirm={reset}>
              The scenario and its tables go back to how they began.
            </Confirm>
          )}
        </div>
      </section>
      <CheckPanel
        checking={checking}
        missing={named.filter((path) => !draft.tables.some((table) => table.path === path))}
        onFile={(path, content) => void add([[path, content]])}
        onProblem={({ file: path, line }) => show({ path, goTo: { line } })}
      />
    </div>
  );
}
