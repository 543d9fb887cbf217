import type { Report } from './errors';
import { type Section, shift } from './sections';
import { createTable, type MappingTable, NAME, NONE, SOURCE, STRIDE } from './table';
import { comparePositions, type Position } from './types';

/** One table from those of the sections. Each section ends where the next one starts. */
export function joinTables(
  sections: readonly Section[],
  tables: MappingTable[],
  report: Report,
): MappingTable {
  const last = sections.length - 1;
  const lines = last < 0 ? 0 : sections[last].offset.line + tables[last].lineStarts.length - 1;
  const capacity = tables.reduce((sum, table) => sum + table.columns.length + 1, 0);
  const { lineStarts, columns, originals } = createTable(lines, capacity);
  let count = 0;
  let startedLines = 0;

  function addUnmapped({ line, column }: Position): number {
    while (startedLines <= line) lineStarts[startedLines++] = count;
    columns[count] = column;
    originals.fill(NONE, count * STRIDE, (count + 1) * STRIDE);
    return count++ * STRIDE;
  }

  function addSection(
    { offset, firstSource, firstName }: Section,
    table: MappingTable,
    end?: Position,
  ): boolean {
    // Without a segment at its start, a section would inherit the last mapping of the one before it.
    const startsMapped = table.lineStarts[1] > 0 && table.columns[0] === 0;
    if (!startsMapped && startedLines > offset.line) addUnmapped(offset);
    for (let line = 0; line < table.lineStarts.length - 1; line++) {
      for (let segment = table.lineStarts[line]; segment < table.lineStarts[line + 1]; segment++) {
        const position = shift({ line, column: table.columns[segment] }, offset);
        const from = segment * STRIDE;
        const isMapped = table.originals[from + SOURCE] !== NONE;
        if (end && comparePositions(position, end) >= 0) return !isMapped;
        const to = addUnmapped(position);
        if (!isMapped) continue;
        for (let field = 0; field < STRIDE; field++) originals[to + field] = table.originals[from + field];
        originals[to + SOURCE] += firstSource;
        if (originals[to + NAME] !== NONE) originals[to + NAME] += firstName;
      }
    }
    return true;
  }

  sections.forEach((section, index) => {
    const fits = addSection(section, tables[index], sections[index + 1]?.offset);
    if (!fits) report('invalid-section', `"${section.fieldPrefix}mappings" reaches into the next section`);
  });
  lineStarts.fill(count, startedLines);
  return {
    lineStarts,
    columns: columns.subarray(0, count),
    originals: originals.subarray(0, count * STRIDE),
  };
}
