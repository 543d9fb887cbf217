import {
  FunctionDataReader,
  type FunctionRange,
  readPastaField,
  readScopesField,
} from '@truename/function-ranges';
import type { AnySourceMap, Warning } from '@truename/map';
import { isObject, readOrWarn } from '@truename/map/internal';
import { PASTA_FIELD, TRUENAME_FIELD } from './field-names';
import { mapsOf, sectionOf } from './fields';
import type { Leaf, Node } from './graph';

/** Reads the function data of a graph's maps field by field, so that each comes out in the field that held it. */
export class GraphFunctions {
  readonly #readers = new Map<Node, FunctionDataReader>();
  readonly #trees = new Map<Node, (FunctionRange[] | undefined)[]>();

  /** A damaged or stale field is noted in `warnings` and passed over. */
  constructor(private readonly warnings: Warning[]) {}

  readerOf(node: Node): FunctionDataReader {
    const reader = this.#readers.get(node) ?? new FunctionDataReader(node.step.reader, this.warnings);
    this.#readers.set(node, reader);
    return reader;
  }

  /** For each source of a node, the functions in our field or in `scopes`. A range's `definition` counts these. */
  treesOf(node: Node): (FunctionRange[] | undefined)[] {
    const trees = this.#trees.get(node) ?? this.#readTrees(node);
    this.#trees.set(node, trees);
    return trees;
  }

  treeOf({ entries }: Leaf): FunctionRange[] | null {
    return entries.map(({ node, sourceIndex }) => this.treesOf(node)[sourceIndex]).find(Boolean) ?? null;
  }

  pastaOf({ entries }: Leaf): FunctionRange[] | null {
    for (const { node, sourceIndex } of entries) {
      const { reader } = node.step;
      const { map, firstSource } = sectionOf(reader, sourceIndex);
      const ranges = readOrWarn(this.warnings, () => readPastaField(map, sourceIndex - firstSource, reader));
      if (ranges) return ranges;
    }
    return null;
  }

  #readTrees({ step: { reader } }: Node): (FunctionRange[] | undefined)[] {
    // A lenient reader would put Metro's stretches, which are no tree, in place of a damaged one.
    const strict = readOrWarn(this.warnings, () => new FunctionDataReader(reader));
    return reader.sections.flatMap(({ map, firstSource }) => {
      const scopes = readOrWarn(this.warnings, () => readScopesField(map, reader));
      return map.sources.map((_, index) => {
        const isOurs = hasOurTree(reader.map, firstSource + index) || hasOurTree(map, index);
        const ours = isOurs
          ? readOrWarn(this.warnings, () => strict?.functionsOf(firstSource + index))
          : undefined;
        return ours ?? scopes?.sources[index] ?? undefined;
      });
    });
  }
}

function hasOurTree(map: AnySourceMap, sourceIndex: number): boolean {
  const field = map[TRUENAME_FIELD];
  return isObject(field) && Array.isArray(field.sources) && Boolean(field.sources[sourceIndex]);
}

/** Which of the fields that composing must write anew stand in any of these maps. */
export function findFormats(nodes: readonly Node[]): { pasta: boolean; truename: boolean; scopes: boolean } {
  const maps = nodes.flatMap(({ step }) => mapsOf(step.reader));
  return {
    pasta: maps.some((map) => map[PASTA_FIELD]),
    truename: maps.some((map) => map[TRUENAME_FIELD]),
    scopes: maps.some((map) => typeof map.scopes === 'string'),
  };
}
