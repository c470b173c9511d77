import { PartitaError } from "@partita/core";

const READ_FAILURES = new Map([
  ["ENOENT", ["There is no such file.", "Check the name, and the folder that you are in."]],
  ["EISDIR", ["This is a folder.", "Name a file in it."]],
  ["EACCES", ["You may not read this file.", "Check its permissions."]],
  ["Z_BUF_ERROR", ["The gzip data is cut short.", "Copy or download the file again."]],
  ["Z_DATA_ERROR", ["The gzip data is damaged.", "Copy or download the file again."]],
]);

const WRITE_FAILURES = new Map([
  ["ENOENT", ["The folder to write in does not exist.", "Create it first."]],
  ["EISDIR", ["This is a folder.", "Name a file in it."]],
  ["EACCES", ["You may not write here.", "Check the permissions, or write elsewhere."]],
  ["EROFS", ["The disk is read-only.", "Write elsewhere."]],
  ["ENOSPC", ["The disk is full.", "Make room, or write elsewhere."]],
]);

/** A failure of the system as a clear error. Other errors, and a closed pipe, stay as they are. */
export function fileError(cause: unknown, file: string, action: "read" | "write"): unknown {
  const { code, errno, message } = cause as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined || code === "EPIPE") return cause;
  const failures = action === "read" ? READ_FAILURES : WRITE_FAILURES;
  const [problem, hint] = failures.get(code === "ENOTDIR" ? "ENOENT" : code) ?? [
    `Cannot ${action} the file: ${message}.`,
  ];
  return new PartitaError(problem, { file, hint, cause });
}
