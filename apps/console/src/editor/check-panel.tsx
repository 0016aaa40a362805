import type { ScenarioOutline } from '@clearfall/contracts';
import { counted, day, grouped, listed } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { FileButton } from '../shell/file-button';
import { causeOf, Failed, placeOf, type Problem } from '../shell/states';
import type { Checking } from './use-check';

function Outline({ outline }: { outline: ScenarioOutline }): ReactNode {
  const { rulebook, members, accounts, contracts, positions, cycles, notes } = outline;
  const facts = {
    Rulebook: /^[\d-]+$/.test(rulebook) ? day(rulebook) : rulebook,
    Members: grouped(members.length),
    Accounts: grouped(accounts),
    Contracts: grouped(contracts.length),
    Positions: grouped(positions),
    Cycles: grouped(cycles.length),
    Defaults: listed(cycles.flatMap(({ defaults }) => defaults)) || 'None',
  };
  return (
    <>
      <dl className="facts">
        {Object.entries(facts).flatMap(([term, value]) => [
          <dt key={term}>{term}</dt>,
          <dd key={`${term}:`}>{value}</dd>,
        ])}
      </dl>
      {notes.map((note) => (
        <p key={note} className="notice warning">
          {note}
        </p>
      ))}
    </>
  );
}

function verdictOf({ check, error, isCurrent, waitsToBeAsked }: Checking): [string, string] {
  if (waitsToBeAsked || (isCurrent && error)) return ['Not checked', ''];
  if (!isCurrent || !check) return ['Checking…', ''];
  const { length } = check.problems;
  return length > 0 ? [counted(length, 'problem'), 'danger'] : ['No problems', 'good'];
}

interface Props {
  checking: Checking;
  /** Paths that the scenario names, and that no file stands for yet. */
  missing: string[];
  onFile(path: string, file: File): void;
  onProblem(problem: Problem): void;
}

export function CheckPanel({ checking, missing, onFile, onProblem }: Props): ReactNode {
  const { check, error, waitsToBeAsked, ask } = checking;
  const [verdict, tone] = verdictOf(checking);
  return (
    <section className="panel" aria-label="Check">
      <div className="row spread">
        <h2>Check</h2>
        <span role="status" className={`badge ${tone}`}>
          {verdict}
        </span>
      </div>
      {waitsToBeAsked && (
        <button type="button" onClick={ask}>
          Check now
        </button>
      )}
      <Failed error={error} retry={ask} />
      {missing.map((path) => (
        <FileButton key={path} onFiles={([file]) => onFile(path, file)}>
          Choose {path}…
        </FileButton>
      ))}
      {check?.outline && <Outline outline={check.outline} />}
      {check && check.problems.length > 0 && (
        <ul className="problems">
          {check.problems.map((problem, index) => (
            <li key={index}>
              <button type="button" onClick={() => onProblem(problem)}>
                {placeOf({ ...problem, place: undefined })}
              </button>
              {problem.place && <div className="muted small">{problem.place}</div>}
              {causeOf(problem)}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
