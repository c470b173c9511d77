// Shared among the @partita packages. Not part of the public API: it may change in any release.
export * from "./extensions.js";
export * from "./mcl/index.js";
export * from "./node/open-file.js";
export * from "./node/read.js";
export * from "./node/write-file.js";
export * from "./table/field.js";
export * from "./table/names.js";
export * from "./table/open-text.js";
export * from "./table/row.js";
export * from "./table/table.js";
export * from "./text/decimal.js";
export * from "./text/source.js";
export * from "./text/text.js";
export * from "./node/write.js";
export * from "./syntax/json.js";
export * from "./write/attributed.js";
export * from "./write/xml.js";
