export interface UploadedFile {
  /** What messages call it. */
  name: string;
  content: Blob;
}

/** A multipart reader takes a backslash as an escape. The server turns this back. */
const escaped = (name: string): string => name.replaceAll('\\', '%5C');

/** A document and the tables that it names, each under the path by which it names it. */
export function uploadOf(
  part: string,
  document: UploadedFile,
  tables: ReadonlyMap<string, UploadedFile> = new Map(),
): FormData {
  const form = new FormData();
  for (const [field, { name, content }] of [[part, document] as const, ...tables]) {
    form.append(escaped(field), content, escaped(name));
  }
  return form;
}
