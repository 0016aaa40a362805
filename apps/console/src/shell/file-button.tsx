import { useRef, type ReactNode } from 'react';

interface Props {
  multiple?: boolean;
  className?: string;
  onFiles(files: [File, ...File[]]): unknown;
  children: ReactNode;
}

export function FileButton({ multiple, className, onFiles, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const take = (chooser: HTMLInputElement): void => {
    const [first, ...rest] = Array.from(chooser.files ?? []);
    // Otherwise the same file, once mended, could not be chosen again.
    chooser.value = '';
    if (first) onFiles([first, ...rest]);
  };
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => take(target)}
      />
    </>
  );
}
