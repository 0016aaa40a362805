import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** In the stylesheet's own colours, so it follows light and dark. */
export const codeTheme = [
  EditorView.theme({
    '&': { height: '100%', color: 'var(--text)', fontSize: '0.78rem' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '1.6' },
    '.cm-content': { padding: 'var(--space-2) 0', caretColor: 'var(--text)' },
    '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem', paddingRight: 'var(--space-2)' },
    '.cm-lintRange-error': {
      background: 'none',
      textDecoration: 'underline wavy var(--danger) 1px',
      textUnderlineOffset: '0.3em',
    },
    '.cm-problem': {
      padding: 'var(--space-1) var(--space-2)',
      borderLeft: '3px solid var(--danger)',
      background: 'var(--danger-soft)',
      font: 'var(--text-dense) / 1.5 var(--font)',
      whiteSpace: 'normal',
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--accent)' },
      { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
      { tag: [tags.separator, tags.bracket, tags.punctuation], color: 'var(--muted)' },
    ]),
  ),
];
