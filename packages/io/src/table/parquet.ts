import type { FileMetaData } from "hyparquet";
import { toSource, type Source } from "../text/source.js";
import { allBytes, csvChunks, damaged } from "./packed.js";

/** The columns that hold the index of a pandas frame, which is written last. */
function indexColumns(metadata: FileMetaData): unknown[] {
  const pandas = metadata.key_value_metadata?.find(({ key }) => key === "pandas")?.value;
  return pandas ? ((JSON.parse(pandas) as { index_columns?: unknown[] }).index_columns ?? []) : [];
}

export async function parquetAsCsv(source: Source): Promise<Source> {
  const { parquetMetadata, parquetReadObjects, parquetSchema } = await import("hyparquet");
  const file = (await allBytes(source)).buffer as ArrayBuffer;
  async function* chunks() {
    try {
      const metadata = parquetMetadata(file);
      const index = indexColumns(metadata);
      const stored = parquetSchema(metadata).children.map(({ element }) => element.name);
      const names = [
        ...stored.filter((name) => index.includes(name)),
        ...stored.filter((name) => !index.includes(name)),
      ];
      yield* csvChunks([names.map((name) => (name === "__index_level_0__" ? "" : name))]);
      const codecs = metadata.row_groups.flatMap((group) =>
        group.columns.map((column) => column.meta_data?.codec),
      );
      const builtIn = codecs.every((codec) => codec === "SNAPPY" || codec === "UNCOMPRESSED");
      const compressors = builtIn ? undefined : (await import("hyparquet-compressors")).compressors;
      let rowStart = 0;
      for (const group of metadata.row_groups) {
        const rowEnd = rowStart + Number(group.num_rows);
        const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd });
        yield* csvChunks(rows.map((row) => names.map((name): unknown => row[name])));
        rowStart = rowEnd;
      }
    } catch (cause) {
      throw damaged("Parquet", source.name, cause);
    }
  }
  return toSource(chunks(), source.name);
}
