// An apostrophe in front marks a cell as text to be taken as it stands. It is put only where it is needed, and
// taken away only there, so that a name such as 'Round Midnight keeps its own.

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Whether a spreadsheet would run this text if it were typed into a cell. */
export function isFormula(text: string): boolean {
  return FORMULA.test(text);
}

function needsGuard(text: string, isTrimmed: boolean): boolean {
  const bare = text.startsWith("'") ? text.replace(/^'+/, "") : text;
  return FORMULA.test(bare) || bare.trim() === "" || (isTrimmed && bare.trim() !== bare);
}

/** Text as a cell. `isTrimmed` says that import drops the spaces around this column's values. */
export function guard(text: string, isTrimmed: boolean): string {
  return needsGuard(text, isTrimmed) ? `'${text}` : text;
}

/** The text that a guarded cell stands for; none if the cell has no guard. */
export function unguard(cell: string, isTrimmed: boolean): string | undefined {
  return cell.startsWith("'") && needsGuard(cell, isTrimmed) ? cell.slice(1) : undefined;
}
