import { forEachDiagnostic, linter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { StateField, type EditorState, type Line, type Range } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { causeOf, type Problem } from '../shell/states';

class Message extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq({ text }: Message): boolean {
    return text === this.text;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), {
      className: 'cm-problem',
      textContent: this.text,
    });
  }
}

function messagesIn(state: EditorState): DecorationSet {
  const widgets: Range<Decoration>[] = [];
  forEachDiagnostic(state, ({ message }, from) => {
    const widget = Decoration.widget({ widget: new Message(message), block: true, side: 1 });
    widgets.push(widget.range(state.doc.lineAt(from).to));
  });
  return Decoration.set(widgets, true);
}

/** Each problem is written out under its line, where a tooltip would need a mouse. */
export const problemMarks = [
  linter(null, { tooltipFilter: () => [] }),
  StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (_, { state }) => messagesIn(state),
    provide: (field) => EditorView.decorations.from(field),
  }),
];

export function lineOf({ doc }: EditorState, number: number): Line {
  return doc.line(Math.max(1, Math.min(number, doc.lines)));
}

/** A table's line has several cells. In YAML the line is enough. */
function messageOf(problem: Problem): string {
  return problem.place?.startsWith('column')
    ? `${problem.place}: ${causeOf(problem)}`
    : causeOf(problem);
}

export function markProblems(view: EditorView, problems: readonly Problem[]): void {
  const diagnostics = problems.flatMap((problem): Diagnostic[] => {
    if (problem.line === undefined) return [];
    const { from, to, text } = lineOf(view.state, problem.line);
    const indent = text.length - text.trimStart().length;
    return [{ from: from + indent, to, severity: 'error', message: messageOf(problem) }];
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
