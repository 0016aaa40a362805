import { BadInput } from '@clearfall/input';

/** Bad input with one cause. `file` may also be an option or a variable. */
export function refuse(file: string, cause: string, hint?: string): BadInput {
  return new BadInput([{ file, cause, hint }]);
}
