export const nameOf = ({ name, id }: { name?: string; id: string }): string =>
  name || `Untitled ${id.slice(0, 8)}`;
