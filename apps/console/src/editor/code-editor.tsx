import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Problem } from '../shell/states';
import { codeTheme } from './code-theme';
import { lineOf, markProblems, problemMarks } from './problem-marks';

export interface CodeEditorProps {
  label: string;
  /** Read once. Give the editor another `key` to start it afresh. */
  text: string;
  isYaml?: boolean;
  onChange(text: string): void;
  problems?: readonly Problem[];
  /** Each new one of these puts the cursor on its line. */
  goTo?: { line?: number };
}

/** Chromium would carry the replaced text's colour over as an inline style, which is forbidden. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), {
      scrollIntoView: true,
      userEvent: 'input.type',
    });
    return true;
  },
});

/** Tab is left to the browser, so the keyboard is never trapped. */
export function CodeEditor({ problems, goTo, ...props }: CodeEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const changed = useEffectEvent((text: string) => props.onChange(text));
  const open = useEffectEvent((root: ShadowRoot) => {
    const extensions = [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      props.isYaml ? yaml() : [],
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': props.label, tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && changed(state.doc.toString()),
      ),
      typingOverSelection,
      codeTheme,
      problemMarks,
    ];
    return new EditorView({ doc: props.text, extensions, root, parent: root });
  });
  useEffect(() => {
    const element = host.current as HTMLDivElement;
    // In a shadow root CodeMirror needs no <style>, which the content security policy forbids.
    const view = open(element.shadowRoot ?? element.attachShadow({ mode: 'open' }));
    editor.current = view;
    return () => view.destroy();
  }, []);
  useEffect(() => {
    if (editor.current) markProblems(editor.current, problems ?? []);
  }, [problems]);
  useEffect(() => {
    const view = editor.current;
    if (!view || !goTo) return;
    const { to } = lineOf(view.state, goTo.line ?? 1);
    view.dispatch({
      selection: { anchor: to },
      effects: EditorView.scrollIntoView(to, { y: 'center' }),
    });
    view.focus();
  }, [goTo]);
  return <div ref={host} className="code-editor" />;
}
