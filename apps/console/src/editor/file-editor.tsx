import { grouped } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Empty } from '../shell/states';
import { CodeEditor, type CodeEditorProps } from './code-editor';
import type { DraftFile } from './draft';

type Props = { file: DraftFile } & Omit<CodeEditorProps, 'label' | 'text'>;

export function FileEditor({ file: { path, text, content, identity }, ...rest }: Props): ReactNode {
  if (text !== undefined) return <CodeEditor key={identity} label={path} text={text} {...rest} />;
  return (
    <div className="code-editor unedited">
      <Empty title={`${path} is sent as it is`}>
        Its {grouped(content.size)} bytes are too many to edit here, or are not UTF-8 text.
      </Empty>
    </div>
  );
}
